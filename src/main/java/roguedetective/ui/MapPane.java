package roguedetective.ui;

import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.View;
import roguedetective.terminal.Canvas;
import roguedetective.terminal.Ink;
import roguedetective.terminal.Style;

/** The map with everyone and everything on it that the detective can see. */
final class MapPane {
    static final Style CLUE = Style.of(Ink.CLUE).inBold();
    static final Style ITEM = Style.of(Ink.ITEM).inBold();
    static final Style FOE = Style.of(Ink.FOE).inBold();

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
        if (!view.isBelow()) {
            view.prints().forEach(print -> camera.put(canvas, print, ':', CLUE));
            camera.put(canvas, view.body(), '%', CLUE);
        }
        view.itemsInSight().forEach(lying -> camera.put(canvas, lying.at(), '!', ITEM));
        view.peopleInSight()
                .forEach(figure -> camera.put(
                        canvas, figure.at(), inquiry.initials.of(figure.person()), Initials.style(figure.person())));
        view.foesInSight()
                .forEach(foe -> camera.put(canvas, foe.at(), foe.glyph().codePointAt(0), FOE));
        camera.put(canvas, view.at(), '@', Style.of(Ink.PLAYER).inBold());
        canvas.placeCursor(camera.toScreen(focus));
    }
}
