package roguedetective.play.values;

import roguedetective.grid.Point;
import roguedetective.village.Person;

/** Someone in sight. */
public record Figure(Person person, Point at) {}
