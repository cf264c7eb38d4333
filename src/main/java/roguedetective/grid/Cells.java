package roguedetective.grid;

/** A yes-or-no question about any cell, on the map or off it. */
@FunctionalInterface
public interface Cells {
    boolean test(int x, int y);
}
