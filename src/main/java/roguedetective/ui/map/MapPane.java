package roguedetective.ui.map;

import roguedetective.casefile.Exhibit;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.known.View;
import roguedetective.play.values.Spoor;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.scenery.Camera;
import roguedetective.ui.scenery.Highlights;
import roguedetective.ui.scenery.Initials;
import roguedetective.ui.scenery.Outlines;
import roguedetective.ui.scenery.Scenery;

/** The map with everyone and everything on it that the detective can see. */
final class MapPane {

    final Camera camera = new Camera();
    final Scenery scenery;
    private final Inquiry inquiry;
    private final View view;

    MapPane(Inquiry inquiry) {
        this.inquiry = inquiry;
        view = inquiry.view;
        scenery = new Scenery(view);
    }

    void draw(Canvas canvas, Rect area, Point focus) {
        camera.follow(
                focus,
                area,
                inquiry.village.cellars(),
                inquiry.village.terrain().width());
        if (inquiry.vantage.isPresent()) {
            scenery.drawView(canvas, camera, view.field().vistas().from(inquiry.vantage.get()));
        } else {
            scenery.draw(canvas, camera, false);
        }
        if (!view.around().isBelow()) {
            for (Spoor spoor : view.field().trails()) {
                spoor.inSight()
                        .forEach(mark -> camera.put(
                                canvas,
                                mark,
                                Outlines.of(spoor, canvas.isUnicode()),
                                spoor.finished() ? Style.FAINT : Highlights.CLUE));
            }
            for (Exhibit exhibit :
                    Lists.where(view.field().thingsFound(), each -> each.shape().isPresent())) {
                camera.put(
                        canvas,
                        exhibit.at(),
                        Outlines.of(exhibit, canvas.isUnicode()),
                        view.legwork().hasLookedAt(exhibit.thing()) ? Highlights.EXAMINED : Highlights.UNEXAMINED);
            }
            view.senses().prints().forEach(print -> camera.put(canvas, print, ':', Highlights.CLUE));
            camera.put(canvas, view.body(), '%', Highlights.CLUE);
        }
        view.senses().itemsInSight().forEach(lying -> camera.put(canvas, lying.at(), '!', Highlights.ITEM));
        view.senses()
                .peopleInSight()
                .forEach(figure -> camera.put(
                        canvas, figure.at(), inquiry.initials.of(figure.person()), Initials.style(figure.person())));
        view.senses()
                .foesInSight()
                .forEach(foe -> camera.put(canvas, foe.at(), foe.glyph().codePointAt(0), Highlights.FOE));
        camera.put(canvas, view.at(), '@', Style.of(Ink.PLAYER).inBold());
        canvas.placeCursor(camera.toScreen(focus));
    }
}
