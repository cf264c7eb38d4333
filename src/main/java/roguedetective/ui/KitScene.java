package roguedetective.ui;

import java.util.List;
import java.util.stream.Stream;
import roguedetective.content.English;
import roguedetective.grid.Rect;
import roguedetective.play.Drop;
import roguedetective.play.Item;
import roguedetective.play.Use;
import roguedetective.play.View;
import roguedetective.terminal.Canvas;
import roguedetective.terminal.Key;

/** What the detective carries and wears. */
final class KitScene implements Scene {
    private final Inquiry inquiry;
    private final Chooser chooser = new Chooser();

    KitScene(Inquiry inquiry) {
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
