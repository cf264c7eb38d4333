package roguedetective.reasoning;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Entry;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Evidence;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/** An entry, as the reasoner has it. */
public record Cited<C extends Claim>(int number, Optional<PersonId> by, C claim) implements Grounds {
    public static List<Cited<?>> all(Collection<Entry> entries) {
        return Lists.map(entries, entry -> of(entry.number(), Evidence.of(entry.fact())));
    }

    public static Cited<?> of(int number, Evidence evidence) {
        return new Cited<>(number, evidence.speaker(), evidence.claim());
    }

    public boolean isBy(PersonId person) {
        return by.equals(Optional.of(person));
    }
}
