package roguedetective.village;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.grid.Sight;

/** What could be seen from each place last night, and how far off it was. Witnesses and the detective go by the same rule. */
public final class Vistas {
    /** How far off, in columns, a figure can be made out. */
    public static final int RANGE = 44;

    /** How one place looks from another, after dark. */
    public enum Outlook {
        LAMPLIT,
        DARK,
        HIDDEN,
        TOO_FAR
    }

    private final Village village;
    private final Map<PlaceId, Sight> sights = new HashMap<>();
    private final Map<PlaceId, Paths.Field> walks = new HashMap<>();
    private @Nullable Paths paths;

    public Vistas(Village village) {
        this.village = village;
    }

    /** By the quickest way that was open, and the same whichever is named first. */
    public int minutesBetween(PlaceId one, PlaceId other) {
        paths = paths == null ? village.terrain().paths() : paths;
        Paths ways = paths;
        PlaceId from = one.index() < other.index() ? one : other;
        PlaceId to = from.equals(one) ? other : one;
        return walks.computeIfAbsent(from, key -> ways.to(village.place(from).anchor()))
                        .steps(village.place(to).anchor())
                / Village.STEPS_PER_MINUTE;
    }

    /** Someone at a window has their face to the glass, and sees up and down the street. */
    private Point eye(PlaceId place) {
        Building building = village.place(place).building();
        return building == null
                ? village.place(place).anchor()
                : building.window()
                        .plus(0, building.doorstep().y() - building.door().y());
    }

    /** From the front window, or out of doors from the middle. */
    public Sight from(PlaceId place) {
        return sights.computeIfAbsent(
                place,
                key -> Sight.from(
                        eye(place), RANGE, (x, y) -> village.terrain().at(x, y).isOpaque()));
    }

    /** A building is in view if its doorstep is, and is lit by its own windows. */
    public Outlook of(PlaceId place, PlaceId from) {
        Place seen = village.place(place);
        if (eye(from).apparentSquare(seen.front()) > RANGE * RANGE) {
            return Outlook.TOO_FAR;
        }
        if (!from(from).sees(seen.front())) {
            return Outlook.HIDDEN;
        }
        return !seen.isOutdoors() || village.isLamplit(seen.front()) ? Outlook.LAMPLIT : Outlook.DARK;
    }

    /** Whether nothing is in the way, however bad the light. */
    public boolean isInLine(PlaceId place, PlaceId from) {
        Outlook outlook = of(place, from);
        return outlook == Outlook.LAMPLIT || outlook == Outlook.DARK;
    }

    /** The first thing in the way of a place that is hidden. */
    public Point obstacle(PlaceId place, PlaceId from) {
        Point eye = eye(from);
        Point end = village.place(place).front();
        int steps = Math.max(1, eye.stepsTo(end));
        for (int step = 1; step <= steps; step++) {
            Point at = eye.plus(
                    Math.round((end.x() - eye.x()) * step / (float) steps),
                    Math.round((end.y() - eye.y()) * step / (float) steps));
            Optional<Point> blocking = Lists.first(
                    from(from).sees(at) ? List.of(at) : Lists.map(Direction.ALL, at::plus),
                    point -> village.terrain().at(point).isOpaque());
            if (blocking.isPresent()) {
                return blocking.get();
            }
        }
        return end;
    }
}
