package roguedetective.village.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Building;
import roguedetective.village.Furniture;
import roguedetective.village.Room;
import roguedetective.village.Tile;

/**
 * Builds one building: rooms side by side along a front wall, each as deep as it likes. The second
 * row from the front is kept clear as an aisle, so furniture and people never block a room.
 */
public final class House {
    private record Bay(String name, int width, int depth) {}

    private final Node plans;
    private final Node plan;
    private final Dice dice;
    private final List<Bay> bays = new ArrayList<>();
    private final Bay main;

    public House(Node plans, String kind, Dice dice) {
        this.plans = plans;
        this.dice = dice;
        plan = plans.get("buildings").get(kind);
        List<String> rooms = plan.texts("rooms");
        int depth = plan.get("depth").number(3, 5);
        main = new Bay(rooms.get(0), plan.get("width").number(6, 16) + dice.below(2), depth);
        bays.add(main);
        boolean left = dice.percent(50);
        for (String name : rooms.subList(1, rooms.size())) {
            bays.add(left ? 0 : bays.size(), new Bay(name, dice.between(4, 5), dice.between(3, Math.max(4, depth))));
            left = !left;
        }
    }

    public Node plan() {
        return plan;
    }

    public int width() {
        int width = 1;
        for (Bay bay : bays) {
            width += bay.width + 1;
        }
        return width;
    }

    public int depth() {
        return Lists.least(bays, bay -> -bay.depth).depth + 2;
    }

    /** Builds with the front wall's west end at the corner; {@code back} is +1 if the rooms lie south of it, else -1. */
    public Site build(Ground ground, String name, String kind, Point corner, int back) {
        List<Room> rooms = new ArrayList<>();
        int x = corner.x() + 1;
        for (Bay bay : bays) {
            Rect floor = new Rect(x, back > 0 ? corner.y() + 1 : corner.y() - bay.depth, bay.width, bay.depth);
            ground.fill(floor.grown(1, 1), Tile.WALL);
            ground.fill(floor, Tile.FLOOR);
            if (x > corner.x() + 1) {
                ground.put(new Point(x - 1, corner.y() + 2 * back), Tile.DOOR);
            }
            rooms.add(bay.name.equals(main.name) ? 0 : rooms.size(), new Room(bay.name, floor));
            x += bay.width + 1;
        }
        Rect hall = rooms.get(0).floor();
        Point door = new Point(hall.x() + dice.between(1, 2), corner.y());
        Point window = new Point(hall.right() - 1, corner.y());
        ground.put(door, Tile.DOOR);
        ground.put(window, Tile.WINDOW);
        for (Room room : rooms) {
            int middle = room.floor().centre().x();
            ground.put(
                    new Point(middle, corner.y() + back * (room.floor().height() + 1)),
                    dice.percent(60) ? Tile.WINDOW : Tile.WALL);
            if (room.floor().x() != hall.x()) {
                ground.put(new Point(middle, corner.y()), Tile.WINDOW);
            }
            furnish(ground, room, door);
        }
        Point anchor = door.plus(0, 2 * back);
        List<Point> seats = dice.shuffled(Lists.where(
                hall.points(),
                point -> ground.at(point) == Tile.FLOOR && point.y() != anchor.y() && point.x() != door.x()));
        Building building = new Building(rooms, door, door.plus(0, -back), window, plan.flag("public"));
        return new Site(name, "at", kind, anchor, seats, List.of(), building);
    }

    private void furnish(Ground ground, Room room, Point door) {
        Rect floor = room.floor();
        List<Point> spots = dice.shuffled(Lists.where(
                floor.points(),
                point -> (point.y() == floor.y() || point.y() == floor.bottom()) && point.x() != door.x()));
        // A group such as "table chair" stands together; half the wall stays clear to stand in.
        int spare = spots.size() / 2 + 1;
        for (String group : plans.get("rooms").texts(room.name())) {
            List<String> pieces = English.split(group);
            Optional<Point> start = Lists.first(
                    spots, spot -> spots.containsAll(new Rect(spot.x(), spot.y(), pieces.size(), 1).points()));
            if (start.isPresent() && pieces.size() <= spare) {
                spare -= pieces.size();
                for (int i = 0; i < pieces.size(); i++) {
                    ground.put(start.get().plus(i, 0), furniture(plans, pieces.get(i)));
                }
                spots.removeAll(new Rect(start.get().x() - 1, start.get().y(), pieces.size() + 2, 1).points());
            }
        }
    }

    public static Furniture furniture(Node plans, String key) {
        Node piece = plans.get("furniture").get(key);
        return new Furniture(key.replace('_', ' '), piece.text("glyph"), piece.text("ascii"), piece.text("ink"));
    }
}
