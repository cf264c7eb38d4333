package roguedetective.casefile;

import roguedetective.evidence.Thing;
import roguedetective.grid.Point;

/**
 * A thing that can be gone to and looked at.
 *
 * @param words what anyone would see of it; empty if all that there is to see is an entry
 */
public record Exhibit(Thing thing, Point at, String words) {}
