package roguedetective.village.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Cellars;
import roguedetective.village.Place;
import roguedetective.village.Room;
import roguedetective.village.Terrain;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** Digs the crypt, one or two cellars, the tunnel between them and some vaults off it. */
public final class Digger {
    /** The terrain with the lower level added. */
    public record Dug(Terrain terrain, Cellars cellars) {}

    private static final List<String> CELLARED =
            List.of("villa", "inn", "manor", "mill", "vicarage", "farm", "shop", "surgery");

    private final Layout layout;
    private final Ground ground;
    private final Dice dice;

    private Digger(Layout layout, Dice dice) {
        this.layout = layout;
        this.dice = dice;
        ground = new Ground(layout.terrain().width(), layout.terrain().height(), Tile.ROCK);
    }

    /** Empty if no building with a cellar stands near enough to the church. */
    public static Optional<Dug> dig(Layout layout, Dice dice) {
        return new Digger(layout, dice).dig();
    }

    /** Between buildings that have been chosen already. */
    public static Dug between(List<Place> entrances, Layout layout, Dice dice) {
        return new Digger(layout, dice).dig(entrances);
    }

    private Optional<Dug> dig() {
        List<Place> entrances = new ArrayList<>(
                Lists.where(layout.places(), place -> place.kind().equals("church")));
        int wanted = dice.between(2, 3);
        for (String kind : CELLARED) {
            Lists.first(
                            layout.places(),
                            place -> place.kind().equals(kind)
                                    && entrances.size() < wanted
                                    && !Lists.any(entrances, other -> !areClose(place, other)))
                    .ifPresent(entrances::add);
        }
        return entrances.size() < 2 ? Optional.empty() : Optional.of(dig(entrances));
    }

    private Dug dig(List<Place> entrances) {
        List<Point> heads = Lists.map(entrances, Digger::stairHead);
        for (Point head : heads) {
            chamber(Rect.around(head, dice.between(3, 5), dice.between(1, 2)));
        }
        List<Point> tunnel = corridor(heads.get(0), heads.get(1));
        for (Point head : heads.subList(2, heads.size())) {
            corridor(head, heads.get(0));
            corridor(head, heads.get(1));
        }
        List<Rect> vaults = digVaults(tunnel);
        int drop = ground.bounds.height();
        List<String> rows = new ArrayList<>(layout.terrain().rows());
        for (Point head : heads) {
            ground.put(head, Tile.STAIRS_UP);
            StringBuilder row = new StringBuilder(rows.get(head.y()));
            row.setCharAt(head.x(), Tile.STAIRS_DOWN.code());
            rows.set(head.y(), row.toString());
        }
        // Solid rock, so that nobody walks or sees from the foot of one level into the head of the other.
        rows.set(drop - 1, String.valueOf(Tile.ROCK.code()).repeat(ground.bounds.width()));
        rows.addAll(ground.terrain().rows());
        Cellars cellars = new Cellars(
                drop,
                Lists.map(entrances, place -> new Cellars.Stair(place.id(), stairHead(place))),
                tunnel.get(tunnel.size() / 2).plus(0, drop),
                Lists.map(vaults, vault -> new Rect(vault.x(), vault.y() + drop, vault.width(), vault.height())));
        return new Dug(new Terrain(rows, layout.terrain().furniture()), cellars);
    }

    /** A quarter-hour apart both above ground and below, so the tunnel is never a short cut and the map's times stay true. */
    private boolean areClose(Place one, Place other) {
        int steps = stairHead(one).stepsTo(stairHead(other))
                + one.anchor().stepsTo(stairHead(one))
                + other.anchor().stepsTo(stairHead(other));
        return layout.walks().get(one.id().index()).charAt(other.id().index()) == '1'
                && steps <= Village.STEPS_PER_QUARTER
                && stairHead(one).stepsTo(stairHead(other)) > 12;
    }

    public static Point stairHead(Place place) {
        List<Room> rooms = Objects.requireNonNull(place.building()).rooms();
        return new Point(
                rooms.get(Math.min(1, rooms.size() - 1)).floor().centre().x(),
                place.anchor().y());
    }

    private List<Rect> digVaults(List<Point> tunnel) {
        List<Rect> vaults = new ArrayList<>();
        for (int tries = 0; tries < 80 && vaults.size() < 4; tries++) {
            Point from = dice.pick(tunnel);
            Rect vault = Rect.around(
                    from.plus(dice.between(-26, 26), dice.between(8, 15) * (dice.percent(50) ? 1 : -1)),
                    dice.between(3, 6),
                    dice.between(1, 2));
            if (ground.isFree(vault.grown(6, 5))) {
                chamber(vault);
                corridor(vault.centre(), from);
                vaults.add(vault);
            }
        }
        return vaults;
    }

    private void chamber(Rect floor) {
        for (Point point : floor.grown(1, 1).points()) {
            if (floor.contains(point)) {
                ground.put(point, Tile.FLOOR);
            } else if (ground.at(point) == Tile.ROCK) {
                ground.put(point, Tile.WALL);
            }
        }
    }

    /** Crooked, but no longer than a straight line would be. */
    private List<Point> corridor(Point from, Point to) {
        List<Point> cells = new ArrayList<>();
        for (Point at = from; !at.equals(to); ) {
            int dx = to.x() - at.x();
            int dy = to.y() - at.y();
            int left = at.stepsTo(to);
            Point next = at.plus(
                    dice.below(left) < Math.abs(dx) ? Integer.signum(dx) : 0,
                    dice.below(left) < Math.abs(dy) ? Integer.signum(dy) : 0);
            // The corner is dug too, so that four keys are enough to walk it.
            for (Point cell : List.of(new Point(next.x(), at.y()), next)) {
                if (ground.at(cell) != Tile.FLOOR) {
                    ground.put(cell, Tile.PASSAGE);
                }
            }
            cells.add(next);
            at = next;
        }
        return cells;
    }
}
