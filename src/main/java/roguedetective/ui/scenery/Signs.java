package roguedetective.ui.scenery;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.Exhibit;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.known.View;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Style;
import roguedetective.village.Building;
import roguedetective.village.Place;
import roguedetective.village.Terrain;
import roguedetective.village.Tile;

/** The names of places, written on the map. */
final class Signs {
    /** A building's name stands on its roof until the rooms under it have been seen, and then behind it. */
    private record Label(Point at, String text, @Nullable Point roof) {}

    private final View view;
    private final Terrain terrain;
    private final List<Label> labels = new ArrayList<>();

    Signs(View view) {
        this.view = view;
        terrain = view.village().terrain();
        view.village().places().forEach(this::label);
    }

    void draw(Canvas canvas, Camera camera, boolean replay) {
        List<Point> evidence = new ArrayList<>(Lists.map(view.field().thingsInSight(), Exhibit::at));
        view.field().trails().forEach(spoor -> evidence.addAll(spoor.inSight()));
        for (Label label : labels) {
            // A mark among letters would be taken for one.
            if (replay
                    || label.roof != null
                    || !Lists.any(evidence, new Rect(label.at.x(), label.at.y(), label.text.length(), 1)::contains)) {
                drawLabel(canvas, camera, label, replay);
            }
        }
    }

    /** Behind a building or on a lane, wherever the name hides nothing that blocks the way. */
    private void label(Place place) {
        Building building = place.building();
        Point middle = place.anchor();
        if (building != null) {
            Rect main = building.rooms().get(0).floor();
            Rect deepest = Lists.least(building.rooms(), room -> -room.floor().height())
                    .floor();
            middle = new Point(
                    main.centre().x(), building.door().y() < main.y() ? deepest.bottom() + 2 : deepest.y() - 2);
        }
        String text = building == null ? " " + place.title() + " " : place.title();
        List<Point> starts = new ArrayList<>();
        for (int dy : building == null ? new int[] {0, 1, -1, 2, -2, 6, -6, 7, -7} : new int[] {0}) {
            for (int dx : dy * dy > 4 || place.kind().equals("churchyard")
                    ? new int[] {0}
                    : new int[] {0, -2, 2, -4, 4, -7, 7, -10, 10}) {
                starts.add(middle.plus(dx - text.length() / 2, dy));
            }
        }
        Point roof = null;
        if (building != null) {
            int west = Lists.least(building.rooms(), room -> room.floor().x())
                    .floor()
                    .x();
            int width = Lists.least(building.rooms(), room -> -room.floor().x())
                            .floor()
                            .right()
                    - west
                    + 1;
            roof = text.length() <= width
                    ? new Point(
                            west + (width - text.length()) / 2, place.anchor().y())
                    : null;
        }
        labels.add(new Label(
                Lists.least(
                        starts,
                        start -> obstacles(start, text.length(), place.kind().equals("churchyard"))),
                text,
                roof));
    }

    private int obstacles(Point start, int length, boolean offRoad) {
        Rect span = new Rect(start.x(), start.y(), length, 1);
        int count = Lists.any(
                        labels,
                        other -> other.roof == null
                                && span.overlaps(new Rect(other.at.x(), other.at.y(), other.text.length(), 1)))
                ? 50
                : 0;
        for (int x = start.x(); x < start.x() + length; x++) {
            Tile tile = terrain.at(x, start.y());
            count += tile == Tile.TREE || (offRoad && tile == Tile.ROAD)
                    ? 1
                    : view.senses().isIndoors(Math.max(0, x), Math.max(0, start.y()))
                            ? 20
                            : !tile.isPassable() || tile == Tile.BRIDGE ? 10 : 0;
        }
        return count;
    }

    private void drawLabel(Canvas canvas, Camera camera, Label label, boolean replay) {
        Point roof = replay ? null : label.roof;
        for (int i = 0; roof != null && i < label.text.length(); i++) {
            roof = view.senses().hasSeen(roof.x() + i, roof.y()) ? null : roof;
        }
        for (int i = 0; i < label.text.length(); i++) {
            Point at = (roof == null ? label.at : roof).plus(i, 0);
            if (roof != null || terrain.at(at).isPassable() || terrain.at(at) == Tile.TREE) {
                camera.put(canvas, at, label.text.charAt(i), Style.FAINT);
            }
        }
    }
}
