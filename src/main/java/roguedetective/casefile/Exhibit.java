package roguedetective.casefile;

import java.util.Optional;
import roguedetective.evidence.Thing;
import roguedetective.grid.Point;
import roguedetective.village.PlaceId;

/**
 * A thing that can be gone to and looked at.
 *
 * @param place where one must come, to see it
 * @param shape how it is drawn; empty if it lies with the body, and is not
 * @param words what anyone would see of it; empty if all that there is to see is an entry
 * @param slow how many minutes behind it is, if it is a clock
 */
public record Exhibit(Thing thing, Point at, PlaceId place, Optional<Outline> shape, String words, int slow) {
    /** Stands, in the words, for the time that it shows. */
    public static final String HANDS = "--:--";

    /** The words, with the hands of any clock where they are at this minute of the day. */
    public String wordsAt(int minuteOfDay) {
        int shown = Math.floorMod(minuteOfDay - slow, 24 * 60);
        return words.replace(
                HANDS, (shown < 600 ? "0" : "") + shown / 60 + (shown % 60 < 10 ? ":0" : ":") + shown % 60);
    }

    /** The kinds of thing. Each has innocent examples. */
    public enum Outline {
        LADDER,
        BOAT,
        CLOCK,
        CART,
        SEAT,
        GATE,
        GAP,
        PATCH,
        COAT,
        WINDOW,
        ANIMAL,
        ODDMENT
    }
}
