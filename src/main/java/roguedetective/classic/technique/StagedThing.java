package roguedetective.classic.technique;

import java.util.List;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Quarters;
import roguedetective.grid.Lists;

/** A watch that was reset or an object that was planted shows only what the killer wanted believed. */
final class StagedThing implements Deduction {
    private final boolean watch;

    StagedThing(boolean watch) {
        this.watch = watch;
    }

    @Override
    public void apply(Reasoning reasoning) {
        for (Noted<Finding.Examined> look : reasoning.all(Finding.Examined.class)) {
            if (look.fact().staged() && look.fact().thing().equals(Finding.StoppedWatch.WATCH) == watch) {
                Lists.first(
                                reasoning.believed,
                                entry -> !entry.is(Matter.CLOSE_LOOK)
                                        && entry.fact()
                                                .object()
                                                .equals(look.fact().object()))
                        .ifPresent(staged -> {
                            reasoning.believed.remove(staged);
                            reasoning.note("staged", List.of(staged, look.entry()), List.of(), Quarters.NONE);
                        });
            }
        }
    }
}
