package roguedetective.ui.casebook;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import roguedetective.content.English;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.errand.Sleuthing;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.widget.Chooser;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;

/** The objects in the case, and what is known of each. */
final class ThingsPage implements BookPage {
    private final Inquiry inquiry;
    private final boolean mayLeave;
    private final Casebook casebook;
    private final Consumer<String> find;
    private final Chooser chooser = new Chooser();

    ThingsPage(Inquiry inquiry, Consumer<String> find, boolean mayLeave) {
        this.inquiry = inquiry;
        this.mayLeave = mayLeave;
        casebook = inquiry.view.casebook();
        this.find = find;
    }

    @Override
    public List<String> tips() {
        return inspectable().isPresent() ? List.of("Enter its entries", "x go and look") : List.of("Enter its entries");
    }

    @Override
    public void draw(Canvas canvas, Rect area) {
        List<Thing> things = casebook.things();
        List<Line> detail = chooser.of(things)
                .map(thing -> Lists.map(
                        Lists.where(casebook.entries(), entry -> new Topic.What(thing).covers(entry.fact())),
                        entry -> Line.plain(entry.label())))
                .orElse(List.of(Line.faint("No object has turned up yet.")));
        chooser.drawLines(
                canvas,
                Page.foot(canvas, area, detail, area.height() / 2),
                things.size(),
                i -> Line.plain(English.capital(things.get(i).name())
                        + (!inquiry.view.canInspect(things.get(i))
                                        || inquiry.view.legwork().hasLookedAt(things.get(i))
                                ? ""
                                : " (not looked at)")));
    }

    @Override
    public void handle(Key key) {
        chooser.handle(key);
        inspectable().filter(any -> key.is("x")).ifPresent(thing -> {
            inquiry.scenes.pop();
            inquiry.start(new Sleuthing.Inspect(thing));
        });
        chooser.of(casebook.things()).filter(thing -> key.is("Enter")).ifPresent(thing -> find.accept(thing.name()));
    }

    private Optional<Thing> inspectable() {
        return chooser.of(casebook.things()).filter(any -> mayLeave).filter(inquiry.view::canInspect);
    }
}
