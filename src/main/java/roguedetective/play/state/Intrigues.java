package roguedetective.play.state;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import roguedetective.play.values.Sortie;
import roguedetective.play.values.Tryst;
import roguedetective.village.PersonId;

/** Who is slipping out, what the detective has seen them at, and how far the killer has got with a witness. */
public final class Intrigues {
    /** How the killer's plan stands. */
    public enum Danger {
        NONE,
        PLANNED,
        MASKED,
        OVER
    }

    /** What is to come out when someone is next spoken to. */
    public enum Reckoning {
        CAUGHT,
        TRACKED,
        SAVED,
        STRUCK
    }

    /** Those who have been baited, and will not be again. */
    public final Set<PersonId> baited = new LinkedHashSet<>();

    public final Map<PersonId, Reckoning> reckonings = new LinkedHashMap<>();
    private final Map<PersonId, Sortie> sorties = new LinkedHashMap<>();
    private Danger danger = Danger.NONE;
    private Optional<Tryst> tryst = Optional.empty();

    public Optional<Sortie> sortie(PersonId who) {
        return Optional.ofNullable(sorties.get(who));
    }

    public List<Sortie> sorties() {
        return List.copyOf(sorties.values());
    }

    public void set(Sortie sortie) {
        sorties.put(sortie.who(), sortie);
    }

    public void end(PersonId who) {
        sorties.remove(who);
    }

    public Danger danger() {
        return danger;
    }

    public void setDanger(Danger now) {
        danger = now;
    }

    /** While it has yet to be kept, or is being. */
    public Optional<Tryst> tryst() {
        return tryst;
    }

    public void setTryst(Optional<Tryst> now) {
        tryst = now;
    }
}
