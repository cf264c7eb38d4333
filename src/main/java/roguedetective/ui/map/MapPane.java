package roguedetective.ui.map;

import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.known.View;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.scenery.Camera;
import roguedetective.ui.scenery.Highlights;
import roguedetective.ui.scenery.Initials;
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
        scenery.draw(canvas, camera, false);
        if (!view.around().isBelow()) {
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
