package roguedetective.classic.technique;

import java.util.List;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Quarters;
import roguedetective.grid.Lists;

/** The scene is where the struggle was, not where the body lay. */
final class MovedBody implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        List<Entry> moved = Lists.map(reasoning.all(Finding.BodyMoved.class), Noted::entry);
        if (!moved.isEmpty()) {
            reasoning.scene = null;
        }
        for (Noted<Finding.Struggle> struggle : reasoning.all(Finding.Struggle.class)) {
            reasoning.scene = struggle.fact().place();
            moved.add(struggle.entry());
            reasoning.note("movedBody", moved, List.of(), Quarters.NONE);
        }
    }
}
