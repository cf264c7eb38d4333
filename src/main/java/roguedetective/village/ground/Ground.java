package roguedetective.village.ground;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Furniture;
import roguedetective.village.Terrain;
import roguedetective.village.Tile;

/** A level while it is being laid out. A claimed cell is one that nothing else may be built on. */
public final class Ground {
    /** Furniture takes the codes from here up, clear of every tile's. */
    private static final String FURNITURE_CODES = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    public final Rect bounds;
    private final char[][] cells;
    private final boolean[][] claimed;
    private final Map<String, Furniture> furniture = new TreeMap<>();
    private final Map<String, Character> codes = new HashMap<>();

    public Ground(int width, int height, Tile fill) {
        bounds = new Rect(0, 0, width, height);
        cells = new char[height][width];
        claimed = new boolean[height][width];
        for (char[] row : cells) {
            Arrays.fill(row, fill.code());
        }
    }

    public Tile at(Point point) {
        return bounds.contains(point) ? Tile.of(cells[point.y()][point.x()]) : Tile.ROCK;
    }

    public void put(Point point, Tile tile) {
        put(point, tile.code());
    }

    public void put(Point point, Furniture piece) {
        char code = codes.computeIfAbsent(
                piece.name(),
                name -> codes.size() < FURNITURE_CODES.length()
                        ? FURNITURE_CODES.charAt(codes.size())
                        : (char) (0xC0 + codes.size()));
        furniture.put(String.valueOf(code), piece);
        put(point, code);
    }

    private void put(Point point, char code) {
        if (bounds.contains(point)) {
            cells[point.y()][point.x()] = code;
            claimed[point.y()][point.x()] = true;
        }
    }

    public void fill(Rect area, Tile tile) {
        for (Point point : area.points()) {
            put(point, tile);
        }
    }

    public void claim(Rect area) {
        for (Point point : area.points()) {
            put(point, bounds.contains(point) ? cells[point.y()][point.x()] : ' ');
        }
    }

    public boolean isFree(int x, int y) {
        return bounds.contains(x, y) && !claimed[y][x];
    }

    public boolean isFree(Rect area) {
        for (int y = area.y(); y <= area.bottom(); y++) {
            for (int x = area.x(); x <= area.right(); x++) {
                if (!isFree(x, y)) {
                    return false;
                }
            }
        }
        return true;
    }

    public Terrain terrain() {
        return new Terrain(Lists.map(Arrays.asList(cells), String::new), furniture);
    }
}
