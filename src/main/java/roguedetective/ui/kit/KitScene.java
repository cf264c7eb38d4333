package roguedetective.ui.kit;

import java.util.List;
import java.util.stream.Stream;
import roguedetective.content.English;
import roguedetective.grid.Rect;
import roguedetective.play.action.Drop;
import roguedetective.play.action.Use;
import roguedetective.play.known.View;
import roguedetective.play.values.Item;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.widget.Chooser;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;

/** What the detective carries and wears. */
public final class KitScene implements Scene {
    private final Inquiry inquiry;
    private final Chooser chooser = new Chooser();

    public KitScene(Inquiry inquiry) {
        this.inquiry = inquiry;
    }

    private List<Item> items() {
        return Stream.concat(inquiry.view.detective().worn().stream(), inquiry.view.detective().carried().stream())
                .toList();
    }

    @Override
    public void draw(Canvas canvas) {
        View view = inquiry.view;
        Rect body = Page.frame(canvas, "Kit", "", List.of("Enter use, put on or take off", "d drop", "Esc back"));
        List<Item> items = items();
        body = Page.foot(
                canvas,
                body,
                List.of(
                        Line.plain(chooser.of(items).map(Item::about).orElse("Your pockets are empty.")),
                        Line.faint(inquiry.dossier.condition())),
                3);
        int worn = view.detective().worn().size();
        chooser.drawLines(
                canvas,
                body,
                items.size(),
                i -> Line.plain(Page.padded(items.get(i).name(), 20)
                        + (items.get(i).slot() == Item.Slot.NONE
                                ? ""
                                : English.key(items.get(i).slot()) + (i < worn ? ", in use" : ""))));
    }

    @Override
    public void handle(Key key) {
        if (Page.isBack(key)) {
            inquiry.scenes.pop();
        } else if (chooser.picks(key) || key.is("d")) {
            chooser.of(items()).ifPresent(item -> {
                inquiry.scenes.pop();
                inquiry.act(key.is("d") ? new Drop(item) : new Use(item));
            });
        }
    }
}
