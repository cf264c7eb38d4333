package roguedetective.ui.scenery;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import roguedetective.grid.Direction;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.grid.Sight;
import roguedetective.play.known.View;
import roguedetective.play.values.GameTime;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.village.Furniture;
import roguedetective.village.Terrain;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** Draws the ground and the buildings. */
public final class Scenery {
    /** How a tile looks, and what to call it. */
    public record Look(char glyph, char ascii, Ink ink, String name) {}

    /** By which neighbours a wall joins: west 1, east 2, north 4, south 8. */
    private static final String WALLS = "────│┘└┴│┐┌┬│┤├┼";

    private final Village village;
    private final Terrain terrain;
    private final View view;
    private final Map<Tile, Look> looks = new EnumMap<>(Tile.class);
    private final Signs signs;

    private boolean withinDoors;

    public Scenery(View view) {
        this.view = view;
        village = view.village();
        terrain = village.terrain();
        for (Tile tile : Tile.values()) {
            looks.put(tile, look(tile));
        }
        signs = new Signs(view);
    }

    public static Look look(Tile tile) {
        return switch (tile) {
            case GRASS -> new Look(' ', ' ', Ink.GRASS, "grass");
            case TUFT -> new Look('"', '"', Ink.GRASS, "long grass");
            case LAWN -> new Look(',', ',', Ink.TREE, "mown grass");
            case FLOWERS -> new Look('*', '*', Ink.FLOWERS, "flowers");
            case CROP -> new Look('¦', ';', Ink.CROP, "stubble");
            case ROAD -> new Look('·', '.', Ink.ROAD, "the road");
            case PATH -> new Look('·', '.', Ink.ROAD, "a path");
            case BRIDGE -> new Look('=', '=', Ink.WOOD, "the bridge");
            case FLOOR -> new Look('.', '.', Ink.STONE, "the floor");
            case PASSAGE -> new Look('.', '.', Ink.ROAD, "a passage");
            case DOOR -> new Look('+', '+', Ink.WOOD, "a door");
            case WALL -> new Look('#', '#', Ink.WALL, "a wall");
            case WINDOW -> new Look('═', '=', Ink.WINDOW, "a window");
            case WATER -> new Look('~', '~', Ink.WATER, "water");
            case TREE -> new Look('♣', '&', Ink.TREE, "a tree");
            case HEDGE -> new Look('▒', '#', Ink.GRASS, "a hedge");
            case FENCE -> new Look('╌', '-', Ink.WOOD, "a fence");
            case GRAVE -> new Look('†', '+', Ink.STONE, "a gravestone");
            case LAMP -> new Look('☼', '*', Ink.FIRE, "a street lamp");
            case STAIRS_DOWN -> new Look('>', '>', Ink.KEY, "stairs down");
            case STAIRS_UP -> new Look('<', '<', Ink.KEY, "stairs up");
            case ROCK -> new Look('░', '#', Ink.STONE, "chalk");
            case COBBLES -> new Look('∷', ':', Ink.STONE, "cobbles");
            case RAILS -> new Look('╪', '=', Ink.STONE, "the railway");
            case BOARDS -> new Look('≡', '=', Ink.WOOD, "boards");
            case SAND -> new Look('.', '.', Ink.CROP, "sand");
            case GATE -> new Look('×', 'x', Ink.WOOD, "a padlocked gate");
            case YARD -> new Look('_', '_', Ink.WOOD, "a yard, with a kennel in it");
            case PARAPET -> new Look('▪', '#', Ink.STONE, "a low wall");
            case MEADOW -> new Look(' ', ' ', Ink.GRASS, "rough grass, which is slow going");
            case FURROW -> new Look('¦', ';', Ink.CROP, "plough, which is slow going");
            case ROOF -> new Look('░', '%', Ink.FRAME, "a neighbour's roof");
            case FURNITURE -> new Look('?', '?', Ink.WOOD, "furniture");
        };
    }

    /** With {@code replay}, it is last night and every room is open to view. */
    public void draw(Canvas canvas, Camera camera, boolean replay) {
        Rect area = camera.area();
        Point origin = camera.toMap(new Point(0, 0));
        GameTime.Light light = replay ? GameTime.Light.NIGHT : view.time().light();
        boolean below = !replay && view.around().isBelow();
        withinDoors = below || view.senses().isIndoors(view.at().x(), view.at().y());
        int drop = village.cellars().drop();
        int firstRow = Math.max(area.y(), (below ? drop : 0) - origin.y());
        int lastRow = Math.min(area.bottom(), (below ? 2 * drop - 1 : drop - 2) - origin.y());
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = Math.max(area.x(), -origin.x());
                    column <= Math.min(area.right(), terrain.width() - 1 - origin.x());
                    column++) {
                int x = origin.x() + column;
                int y = origin.y() + row;
                Tile tile = terrain.at(x, y);
                if (tile != Tile.GRASS && tile != Tile.MEADOW && isKnown(x, y, replay)) {
                    cell(canvas, column, row, x, y, tile, below ? GameTime.Light.DAY : light, replay);
                }
            }
        }
        if (!below) {
            signs.draw(canvas, camera, replay);
        }
    }

    /** What could be seen from one spot last night. All else is left blank but for the walls, and what was lit is bright. */
    public void drawView(Canvas canvas, Camera camera, Sight sight) {
        for (Point at : camera.area().points()) {
            Point cell = camera.toMap(at);
            int x = cell.x();
            int y = cell.y();
            Tile tile = terrain.at(cell);
            if (!terrain.contains(x, y) || y >= village.cellars().drop() - 1 || !isKnown(x, y, false)) {
                continue;
            }
            boolean lit = view.senses().isLit(x, y);
            if (tile.isMasonry() || (sight.sees(cell) && !tile.isPassable())) {
                cell(canvas, at.x(), at.y(), x, y, tile, GameTime.Light.NIGHT, false);
            } else if (sight.sees(cell) && !view.senses().isIndoors(x, y)) {
                canvas.put(
                        at.x(),
                        at.y(),
                        !lit ? ',' : canvas.isUnicode() ? '░' : '*',
                        Style.of(Ink.ROAD).shaded(lit ? Style.Shade.LAMP : Style.Shade.NIGHT));
            }
        }
        signs.draw(canvas, camera, false);
    }

    private void cell(
            Canvas canvas, int column, int row, int x, int y, Tile tile, GameTime.Light light, boolean replay) {
        Look look = Objects.requireNonNull(looks.get(tile));
        int glyph = canvas.isUnicode() ? look.glyph : look.ascii;
        Ink ink = look.ink;
        if (tile == Tile.FURNITURE) {
            Furniture piece = terrain.furnitureAt(new Point(x, y));
            glyph = (canvas.isUnicode() ? piece.glyph() : piece.ascii()).codePointAt(0);
            ink = Ink.named(piece.ink());
        } else if (tile == Tile.WALL) {
            glyph = WALLS.charAt(joins(x - 1, y, replay)
                    | joins(x + 1, y, replay) << 1
                    | joins(x, y - 1, replay) << 2
                    | joins(x, y + 1, replay) << 3);
            // A corner drawn as a plus would look like a door.
            glyph = canvas.isUnicode() || glyph == '│' ? glyph : '-';
        } else if ((tile == Tile.DOOR || tile == Tile.GATE) && view.around().isOpen(new Point(x, y))) {
            glyph = '\'';
        }
        boolean inside = view.senses().isIndoors(x, y) || y >= village.cellars().drop();
        Style.Shade shade = Style.Shade.NONE;
        if (inside && !tile.isMasonry()) {
            // From the street a room stays dim, or every step past a window would redraw it.
            ink = replay || (withinDoors && view.senses().sees(x, y)) || ink == Ink.KEY ? ink : Ink.FRAME;
        } else if (light != GameTime.Light.DAY && tile != Tile.LAMP) {
            shade = tile == Tile.WINDOW || (!inside && view.senses().isLit(x, y))
                    ? Style.Shade.LAMP
                    : light == GameTime.Light.DUSK ? Style.Shade.DUSK : Style.Shade.NIGHT;
        }
        canvas.put(column, row, glyph, Style.of(ink).shaded(shade));
    }

    private int joins(int x, int y, boolean replay) {
        return terrain.at(x, y).isMasonry() && isKnown(x, y, replay) ? 1 : 0;
    }

    /** The streets and the outsides of buildings are known from the start. */
    public boolean isKnown(int x, int y, boolean replay) {
        if (y >= village.cellars().drop()) {
            return terrain.contains(x, y) && view.senses().hasSeen(x, y);
        }
        if (!terrain.contains(x, y)
                || replay
                || !view.senses().isIndoors(x, y)
                || view.senses().hasSeen(x, y)) {
            return terrain.contains(x, y);
        }
        for (Direction direction : terrain.at(x, y).isMasonry() ? Direction.ALL : List.<Direction>of()) {
            if (!terrain.contains(x + direction.dx(), y + direction.dy())
                    || !view.senses().isIndoors(x + direction.dx(), y + direction.dy())) {
                return true;
            }
        }
        return false;
    }
}
