package roguedetective.ui.overview;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.errand.Errand;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.scenery.Scenery;
import roguedetective.ui.widget.Chooser;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.village.Place;
import roguedetective.village.Terrain;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** The whole village in small, with the walking time from one place to every other. */
public final class VillageScene implements Scene {
    private static final int LIST_WIDTH = 27;

    private final Inquiry inquiry;
    private final Village village;
    private final List<Place> places;
    private final Chooser chooser = new Chooser();
    private Place origin;

    public VillageScene(Inquiry inquiry) {
        this.inquiry = inquiry;
        village = inquiry.village;
        places = village.places().stream()
                .sorted(Comparator.comparing(Place::code))
                .toList();
        origin = inquiry.view.legwork().scene();
        chooser.choose(Lists.map(places, Place::id).indexOf(origin.id()));
    }

    @Override
    public void draw(Canvas canvas) {
        Rect body = Page.frame(
                canvas,
                "Quarter-hours on foot from " + origin.name(),
                "",
                List.of("Enter go there", "Space measure from there", "Esc back"));
        Rect list = new Rect(body.right() - LIST_WIDTH + 1, body.y(), LIST_WIDTH, body.height());
        drawPlan(
                canvas,
                new Rect(
                        body.x(),
                        body.y(),
                        Math.max(1, Math.min(village.terrain().width(), body.width() - LIST_WIDTH - 1)),
                        Math.min(village.cellars().drop() - 1, body.height())));
        chooser.drawLines(
                canvas,
                list,
                places.size(),
                i -> Line.plain(places.get(i).code() + " "
                        + Page.padded(places.get(i).title(), LIST_WIDTH - 5) + " " + quarters(places.get(i))));
    }

    private int quarters(Place place) {
        return village.quartersBetween(origin.id(), place.id());
    }

    private void drawPlan(Canvas canvas, Rect area) {
        Terrain terrain = village.terrain();
        for (Tile tile : List.of(
                Tile.LAWN, Tile.WATER, Tile.RAILS, Tile.ROAD, Tile.COBBLES, Tile.BOARDS, Tile.BRIDGE, Tile.FLOOR)) {
            Scenery.Look look = Scenery.look(tile);
            for (int y = 0; y < village.cellars().drop() - 1; y++) {
                for (int x = 0; x < terrain.width(); x++) {
                    if (terrain.at(x, y) == tile) {
                        Point at = scaled(new Point(x, y), area);
                        canvas.put(at.x(), at.y(), tile == Tile.FLOOR ? '░' : look.glyph(), Style.of(look.ink()));
                    }
                }
            }
        }
        Set<Point> taken = new HashSet<>();
        Point you = scaled(inquiry.view.around().above(), area);
        taken.add(you);
        for (Place place : places) {
            Point wish = scaled(place.anchor(), area).plus(-1, 0);
            Lists.first(
                            List.of(
                                    wish,
                                    wish.plus(0, 1),
                                    wish.plus(0, -1),
                                    wish.plus(2, 0),
                                    wish.plus(-2, 0),
                                    wish.plus(3, 1),
                                    wish.plus(-3, -1)),
                            at -> area.contains(at)
                                    && area.contains(at.plus(2, 0))
                                    && Collections.disjoint(taken, new Rect(at.x(), at.y(), 3, 1).points()))
                    .ifPresent(at -> {
                        String label = place.code() + quarters(place);
                        Style style = chooser.of(places).orElseThrow().id().equals(place.id())
                                ? Style.CHOSEN
                                : quarters(place) > 1 ? Style.HEADING : Style.PLAIN.inBold();
                        for (int i = 0; i < label.length(); i++) {
                            canvas.put(at.x() + i, at.y(), label.charAt(i), style);
                            taken.add(at.plus(i, 0));
                        }
                    });
        }
        canvas.put(you.x(), you.y(), '@', Style.KEY);
    }

    private Point scaled(Point cell, Rect area) {
        return new Point(
                area.x() + cell.x() * area.width() / village.terrain().width(),
                area.y() + cell.y() * area.height() / village.cellars().drop());
    }

    @Override
    public void handle(Key key) {
        chooser.handle(key);
        Place chosen = chooser.of(places).orElseThrow();
        if (Page.isBack(key) || key.is("Enter")) {
            inquiry.scenes.pop();
        }
        if (key.is("Enter")) {
            inquiry.start(new Errand.Go(chosen.id()));
        }
        if (key.is("Space") || chooser.isClicked(key)) {
            origin = chosen;
        }
    }
}
