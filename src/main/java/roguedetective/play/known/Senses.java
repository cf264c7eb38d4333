package roguedetective.play.known;

import java.util.List;
import java.util.Optional;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.play.values.Figure;
import roguedetective.play.values.Item;
import roguedetective.play.values.Menace;
import roguedetective.play.values.Regard;
import roguedetective.village.PersonId;
import roguedetective.village.Place;

/** What the detective can tell of the village by being in it. This is the view's only window on the world. */
public interface Senses {
    Point at();

    boolean sees(int x, int y);

    boolean hasSeen(int x, int y);

    boolean isLit(int x, int y);

    boolean isIndoors(int x, int y);

    /** Nearest first. */
    List<Figure> peopleInSight();

    /** Nearest first. */
    List<Menace> foesInSight();

    List<Item.Lying> itemsInSight();

    /** The killer's prints, which make sense only once the body has been examined. */
    List<Point> prints();

    /** For a door beside the detective. */
    boolean isLocked(Point door);

    /** For a cell beside the detective: whether anyone stands there. */
    boolean isOccupied(Point cell);

    /** Where the hue and cry is, while the killer is on the run. */
    Optional<Point> fugitive();

    /** Whether they are alive, and not on the run. */
    boolean isAbout(PersonId person);

    boolean canTalkTo(PersonId person);

    /** Whether they are standing still for the detective. */
    boolean isWaiting(PersonId person);

    /** Minutes until this person will talk again. */
    int sulk(PersonId person);

    /** How many more pointless entries they will put up with. */
    int patience(PersonId person);

    Regard regard(PersonId person);

    /** Where the detective would look for them: by their habits if those are known, or by what someone has said. */
    Place usualPlace(PersonId person);

    /** The ways about the village, which are on the map. */
    Paths paths();
}
