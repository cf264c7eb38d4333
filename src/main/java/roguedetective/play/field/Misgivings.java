package roguedetective.play.field;

import java.util.List;
import roguedetective.casefile.Aim;
import roguedetective.casefile.Lead;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.play.known.View;
import roguedetective.play.values.Event;
import roguedetective.play.world.World;

/** No entry can say that a walk is long, so the constable wonders aloud about any that matters. */
public record Misgivings(World world) {
    /** After the turn, when the leads have run out, and once for each route. */
    public void voice() {
        View view = world.view;
        if (!world.hasFieldwork()
                || world.isOver()
                || view.proceedings().isPresent()
                || view.casebook().fallen().isEmpty()
                || !view.legwork().leads().isEmpty()) {
            return;
        }
        for (Lead lead : view.handbook()
                .argument()
                .map(argument -> argument.routes(view.legwork()))
                .orElse(List.of())) {
            if (lead.aim() instanceof Aim.Distance route) {
                String words = world.tell.fieldWords(
                        "pace.wanted",
                        Slots.of("far", world.village.place(route.one()))
                                .and("place", world.village.place(route.other())));
                if (!Lists.any(view.log(), event -> event.text().equals(words))) {
                    world.tell.report(Event.Kind.NEWS, words);
                }
            }
        }
    }
}
