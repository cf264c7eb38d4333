package roguedetective.play.values;

import java.util.List;
import roguedetective.casefile.Tread;
import roguedetective.grid.Point;

/**
 * A trail that the detective has come across.
 *
 * @param inSight the marks that show just now
 * @param furthest the furthest along it that has been seen
 */
public record Spoor(String name, Tread tread, List<Point> inSight, Point furthest, boolean finished) {}
