package roguedetective.play.state;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.evidence.Thing;
import roguedetective.play.values.Acquaintance;
import roguedetective.village.PersonId;

/** What has passed between the detective and the village, beyond evidence. */
public final class Rapport {
    private final Acquaintance acquaintance;
    private final Set<String> spent;
    private final Set<Thing> mentioned;
    private Optional<PersonId> partner;

    public Rapport(Acquaintance acquaintance, List<String> spent, List<Thing> mentioned, Optional<PersonId> partner) {
        this.acquaintance = acquaintance;
        this.spent = new LinkedHashSet<>(spent);
        this.mentioned = new LinkedHashSet<>(mentioned);
        this.partner = partner;
    }

    public Acquaintance acquaintance() {
        return acquaintance;
    }

    /** A line or an occasion for one, by a short mark. False if it has been used already. */
    public boolean spend(String mark) {
        return spent.add(mark);
    }

    public List<String> spent() {
        return List.copyOf(spent);
    }

    public void mention(Thing thing) {
        mentioned.add(thing);
    }

    /** The topics that have come up, and that no entry need name. */
    public List<Thing> mentioned() {
        return List.copyOf(mentioned);
    }

    /** False if they were the last to be talked to as well. */
    public boolean turnTo(PersonId person) {
        boolean changed = !partner.equals(Optional.of(person));
        partner = Optional.of(person);
        return changed;
    }

    public Optional<PersonId> partner() {
        return partner;
    }
}
