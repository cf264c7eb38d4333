package roguedetective.casefile.stored;

import java.util.List;
import java.util.function.Consumer;
import roguedetective.content.Printable;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Holds each value of a stranger's case to the limits, and to the size of its own village and evening. */
public final class Bounds implements Consumer<Object> {
    private static final int LONGEST_TEXT = 2000;
    private static final int LONGEST_LIST = 600;

    private final int people;
    private final int places;
    private final int quarters;
    private final Rect map;

    public Bounds(StoredVillage village, Evening evening) {
        people = village.people().size();
        places = village.places().size();
        quarters = evening.length();
        List<String> rows = village.terrain().rows();
        map = new Rect(0, 0, rows.isEmpty() ? 0 : rows.get(0).length(), rows.size());
    }

    @Override
    public void accept(Object value) {
        if (value instanceof String text) {
            check(text);
        } else if (value instanceof Thing thing) {
            check(thing.name());
            VillageCheck.name(thing.name(), "");
        } else if (value instanceof List<?> list) {
            require(list.size() <= LONGEST_LIST, "the list is longer than the limit of " + LONGEST_LIST);
        } else if (value instanceof PersonId id) {
            require(id.index() >= 0 && id.index() < people, "there is no person " + id.index());
        } else if (value instanceof PlaceId id) {
            require(id.index() >= 0 && id.index() < places, "there is no place " + id.index());
        } else if (value instanceof Point point) {
            require(map.contains(point), "the point is off the map");
        } else if (value instanceof StoredRect area) {
            require(
                    map.contains(area.x(), area.y())
                            && area.width() > 0
                            && area.height() > 0
                            && area.width() <= map.width() - area.x()
                            && area.height() <= map.height() - area.y(),
                    "the area is empty or off the map");
        } else if (value instanceof Span span) {
            accept(new StoredSpan(span.from(), span.to()));
        } else if (value instanceof StoredSpan span) {
            require(
                    span.from() >= 0 && span.from() <= span.to() && span.to() < quarters,
                    "the times must run forwards, from 0 to " + (quarters - 1));
        }
    }

    private static void check(String text) {
        require(text.length() <= LONGEST_TEXT, "the text is longer than the limit of " + LONGEST_TEXT + " characters");
        require(
                Printable.of(text).equals(text),
                "the text has a control code, a line break or a mark of direction in it");
    }

    private static void require(boolean holds, String complaint) {
        Misfit.unless(holds, "", complaint);
    }
}
