package roguedetective.classic.technique;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Quarters;
import roguedetective.village.PersonId;

/** An innocent liar, once caught, tells what they held back; what anyone says of others is true. */
final class SecretOut implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        Set<PersonId> speakers = new LinkedHashSet<>();
        for (Entry entry : reasoning.offered) {
            if (entry.heldBack()) {
                reasoning.believed.add(entry);
                if (entry.fact().matter().isObserved()) {
                    entry.fact().speaker().ifPresent(speakers::add);
                }
            }
        }
        for (PersonId speaker : speakers) {
            reasoning.note("secretOut", List.of(), List.of(speaker), Quarters.NONE);
        }
    }
}
