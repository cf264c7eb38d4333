package roguedetective.play.values;

import roguedetective.grid.Point;

/** A foe in sight. */
public record Menace(String name, String glyph, Point at, String manner, boolean hostile, boolean subdued) {}
