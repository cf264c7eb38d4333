package roguedetective.village;

import roguedetective.grid.Rect;

/** A room's purpose and its floor, walls left out. */
public record Room(String name, Rect floor) {}
