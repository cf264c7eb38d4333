package roguedetective.play;

import roguedetective.grid.Point;

/**
 * An inquiry not yet made.
 *
 * @param urgent whether conclusions drawn without it may be overturned by it
 * @param near where to go for it
 */
public record Lead(String text, Errand errand, Point near, boolean urgent) {}
