package roguedetective.play.actor;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.grid.Point;
import roguedetective.play.state.Clock;
import roguedetective.play.state.Inquest;
import roguedetective.play.state.Intrigues;
import roguedetective.play.values.GameTime;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** Who is where in the village. */
public final class Villagers {
    /** The constable and the doctor stay by the body until then. */
    private static final int OFFICIALS_LEAVE = 10 * GameTime.HOUR;

    private final CaseFile file;
    private final Village village;
    private final List<Villager> all;
    private final Clock clock;
    private final Inquest inquest;
    private final Intrigues intrigues;

    public Villagers(CaseFile file, List<Villager> all, Clock clock, Inquest inquest, Intrigues intrigues) {
        this.intrigues = intrigues;
        this.file = file;
        this.all = List.copyOf(all);
        this.clock = clock;
        this.inquest = inquest;
        village = file.brief().village();
    }

    public List<Villager> all() {
        return all;
    }

    public Villager of(PersonId person) {
        return all.get(person.index());
    }

    /** The living only. */
    public Optional<Villager> at(Point point) {
        for (Villager villager : all) {
            if (villager.at().equals(point) && isRecognisable(villager.id())) {
                return Optional.of(villager);
            }
        }
        return Optional.empty();
    }

    /** A killer on the run is a foe, and no longer a villager. */
    public boolean isAbout(PersonId person) {
        return village.person(person).role() != Person.Role.VICTIM
                && !(inquest.isChase() && person.equals(file.truth().killer()));
    }

    /** A killer in a muffler is a foe too, for the time being. */
    public boolean isRecognisable(PersonId person) {
        return isAbout(person)
                && !(intrigues.danger() == Intrigues.Danger.MASKED
                        && person.equals(file.truth().killer()));
    }

    public PlaceId usualPlace(PersonId id) {
        Person person = village.person(id);
        return !person.isSuspect() && clock.tick() < OFFICIALS_LEAVE
                ? file.brief().bodyFound()
                : person.usualPlace(clock.now().minuteOfDay());
    }
}
