package roguedetective.play.world;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.grid.Sight;
import roguedetective.play.actor.Foe;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Item;
import roguedetective.village.Building;
import roguedetective.village.Place;
import roguedetective.village.Room;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** What the detective can see now, and has seen before. */
public final class Eyes {
    private static final int RANGE = 32;

    private final World world;
    private final BitSet seen;
    private @Nullable Sight sight;
    private int glow;
    private final int width;
    private final BitSet lamplit = new BitSet();
    private final BitSet indoors = new BitSet();
    /** Each with its walls. */
    private final List<Rect> rooms = new ArrayList<>();

    Eyes(World world, Village village, BitSet seen) {
        this.world = world;
        this.seen = seen;
        width = village.terrain().width();
        for (Point lamp : village.lamps()) {
            mark(lamplit, Lists.where(Rect.around(lamp, 5, 2).points(), village::isLamplit));
        }
        for (Place place : village.places()) {
            Building building = place.building();
            for (Room room : building == null ? List.<Room>of() : building.rooms()) {
                rooms.add(room.floor().grown(1, 1));
                mark(indoors, room.floor().grown(1, 1).points());
            }
        }
    }

    /** Forgets the last look, since something may have moved. */
    public void blink() {
        sight = null;
    }

    public boolean sees(int x, int y) {
        return look().sees(x, y)
                && (glow == 0
                        || new Point(x, y).apparentSquare(world.detective.at()) <= glow * glow
                        || (world.village.terrain().contains(x, y) && isLit(x, y)));
    }

    public boolean sees(Point point) {
        return sees(point.x(), point.y());
    }

    /** Whether nothing is in the way, however bad the light. */
    public boolean isInLine(Point point) {
        return look().sees(point);
    }

    /** Whatever is coming for the detective gives itself away, even in the dark. */
    public boolean notices(Foe foe) {
        return foe.isHostile() ? look().sees(foe.at()) : sees(foe.at());
    }

    /** By a street lamp or a house's own. */
    public boolean isLit(int x, int y) {
        return lamplit.get(index(x, y)) || isIndoors(x, y);
    }

    /** Walls included. */
    boolean isIndoors(int x, int y) {
        return indoors.get(index(x, y));
    }

    boolean hasSeen(int x, int y) {
        return seen.get(index(x, y));
    }

    /** The streets are known from the start, so only interiors and cellars are worth remembering. */
    public void remember() {
        blink();
        Rect reach = look().reach();
        for (Rect area : world.isBelow() ? List.of(reach) : Lists.where(rooms, reach::overlaps)) {
            for (int y = area.y(); y <= area.bottom(); y++) {
                for (int x = area.x(); x <= area.right(); x++) {
                    if (sees(x, y) && world.village.terrain().contains(x, y)) {
                        seen.set(index(x, y));
                    }
                }
            }
        }
    }

    public boolean isOpaque(int x, int y) {
        Tile tile = world.village.terrain().at(x, y);
        return tile.isOpaque() && !(tile == Tile.DOOR && world.locks.isPassable(new Point(x, y)));
    }

    private Sight look() {
        if (sight == null) {
            boolean dark = world.isBelow() || world.clock.now().light() == GameTime.Light.NIGHT;
            glow = dark ? (world.isBelow() ? 4 : 7) + world.kit.bonus(Item.Bonus.LIGHT) : 0;
            sight = Sight.from(world.detective.at(), RANGE + world.kit.bonus(Item.Bonus.SIGHT), this::isOpaque);
        }
        return sight;
    }

    private void mark(BitSet cells, List<Point> points) {
        for (Point point : points) {
            if (world.village.terrain().contains(point.x(), point.y())) {
                cells.set(index(point.x(), point.y()));
            }
        }
    }

    private int index(int x, int y) {
        return y * width + x;
    }
}
