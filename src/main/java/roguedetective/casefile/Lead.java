package roguedetective.casefile;

import roguedetective.grid.Point;

/**
 * An inquiry not yet made.
 *
 * @param near where to go for it
 * @param urgent whether it may overturn conclusions drawn without it, or may soon go cold
 */
public record Lead(HintId id, String text, Aim aim, Point near, boolean urgent) {}
