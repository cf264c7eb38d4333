package roguedetective.village;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import roguedetective.grid.Cells;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;

/** One level's cells, as rows of tile codes. Any other character is a key to the furniture. */
public record Terrain(List<String> rows, Map<String, Furniture> furniture) {
    public int width() {
        return rows.get(0).length();
    }

    public int height() {
        return rows.size();
    }

    public boolean contains(int x, int y) {
        return y >= 0 && y < rows.size() && x >= 0 && x < rows.get(y).length();
    }

    /** Off the map, everything is rock. */
    public Tile at(int x, int y) {
        String row = y >= 0 && y < rows.size() ? rows.get(y) : "";
        return x >= 0 && x < row.length() ? Tile.of(row.charAt(x)) : Tile.ROCK;
    }

    public Tile at(Point point) {
        return at(point.x(), point.y());
    }

    public Furniture furnitureAt(Point point) {
        return Objects.requireNonNull(furniture.get(rows.get(point.y()).substring(point.x(), point.x() + 1)));
    }

    /** The ways that anyone may take. */
    public Paths paths() {
        return paths((x, y) -> at(x, y).isOpenToAll());
    }

    public Paths paths(Cells open) {
        return new Paths(width(), height(), open, (x, y) -> at(x, y).isRough());
    }

    /** Between equally short ways, walkers keep to the road. */
    public int dislike(Point point) {
        return at(point).isPaved() ? 0 : 1;
    }
}
