package roguedetective.play;

import roguedetective.grid.Point;

/**
 * An inquiry not yet made.
 *
 * @param urgent whether it may overturn conclusions drawn without it, or may soon go cold
 * @param near where to go for it
 */
public record Lead(String text, Errand errand, Point near, boolean urgent) {}
