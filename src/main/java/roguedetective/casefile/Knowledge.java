package roguedetective.casefile;

import java.util.List;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Point;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;

/** All that a {@link Handbook} is told of an investigation: what the detective has done, and can see. */
public interface Knowledge {
    Casebook casebook();

    Point at();

    boolean hasAsked(PersonId person, Topic topic);

    boolean hasLookedAt(Thing thing);

    boolean hasSearched(Point point);

    /** Whether there is nothing left there to go through. */
    boolean hasSearched(Place place);

    /** Nearest first. */
    List<Person> inSight();

    boolean isSulking(PersonId person);

    /** Anyone in the village could tell you this. */
    Place usualPlace(PersonId person);

    /** Whether word has come that the killer means to move something. */
    boolean fearsTampering();
}
