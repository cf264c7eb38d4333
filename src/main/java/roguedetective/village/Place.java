package roguedetective.village;

import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.content.English;
import roguedetective.content.Named;
import roguedetective.grid.Point;

/**
 * Somewhere that a fact can name.
 *
 * @param code two letters that stand for it in the timeline
 * @param anchor the spot that walking times are measured from
 * @param seats cells where people can stand without blocking the way
 * @param spine for a place out of doors, points along it; a cell belongs to the nearest spine
 */
public record Place(
        PlaceId id,
        String name,
        String preposition,
        String code,
        String kind,
        Point anchor,
        List<Point> seats,
        List<Point> spine,
        @Nullable Building building)
        implements Named {
    public boolean isOutdoors() {
        return building == null;
    }

    /** Walls included. Out of doors, nothing is. */
    public boolean encloses(Point point) {
        return building != null && building.covers(point);
    }

    public boolean isPublic() {
        return building == null || building.isPublic();
    }

    /** Where someone at this place shows to the outside world. */
    public Point front() {
        return building == null ? anchor : building.doorstep();
    }

    /** Where someone at this place looks out from. */
    public Point lookout() {
        return building == null ? anchor : building.window();
    }

    public Point seat(PersonId person) {
        return seats.get(person.index() % seats.size());
    }

    public String title() {
        return English.capital(name);
    }

    @Override
    public @Nullable String form(String form) {
        return switch (form) {
            case "" -> name;
            case "at" -> preposition + " " + name;
            default -> null;
        };
    }
}
