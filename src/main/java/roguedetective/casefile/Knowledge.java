package roguedetective.casefile;

import java.util.List;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Point;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;

/** All that a {@link Handbook} is told of an investigation: what the detective has done, and can see. */
public interface Knowledge {
    Casebook casebook();

    Point at();

    boolean hasAsked(PersonId person, Topic topic);

    boolean hasLookedAt(Thing thing);

    boolean hasStoodAt(PlaceId place);

    /** What there is to look at, and has been come across. */
    List<Exhibit> thingsFound();

    boolean hasSearched(Point point);

    /** Whether there is nothing left there to go through. */
    boolean hasSearched(Place place);

    /** Nearest first. */
    List<Person> inSight();

    boolean isSulking(PersonId person);

    /** Where the detective would look for them. */
    Place usualPlace(PersonId person);

    /** Whether word has come that the killer means to move something. */
    boolean fearsTampering();
}
