package roguedetective.play.values;

import roguedetective.grid.Point;
import roguedetective.village.Person;

/** Someone in sight. */
public record Figure(Person person, Point at, Gait gait) {
    /** How they are behaving. */
    public enum Gait {
        OPEN,
        FURTIVE,
        LOOKING_ROUND,
        LINGERING
    }

    public Figure(Person person, Point at) {
        this(person, at, Gait.OPEN);
    }

    public boolean isFurtive() {
        return gait != Gait.OPEN;
    }
}
