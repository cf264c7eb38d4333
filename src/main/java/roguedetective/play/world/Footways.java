package roguedetective.play.world;

import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.actor.Foe;
import roguedetective.play.values.Item;
import roguedetective.village.ShortCut;
import roguedetective.village.Terrain;

/** The ways that are open to the detective, and how long a step on them takes. */
public final class Footways {
    private final World world;
    private @Nullable Paths paths;
    private List<Point> opened = List.of();

    Footways(World world) {
        this.world = world;
    }

    /** With any short cut whose gate stands open, whose dog is busy or cowed, or that the detective is in already. */
    Paths paths() {
        List<Point> open = Lists.where(world.sights.stage().shortCuts(), this::isClear).stream()
                .flatMap(cut -> cut.passage().points().stream())
                .toList();
        if (open.isEmpty()) {
            return world.paths;
        }
        if (paths == null || !open.equals(opened)) {
            Terrain terrain = world.village.terrain();
            opened = open;
            paths = terrain.paths((x, y) -> terrain.at(x, y).isOpenToAll()
                    || (terrain.at(x, y).isPassable() && open.contains(new Point(x, y))));
        }
        return paths;
    }

    private boolean isClear(ShortCut cut) {
        Rect passage = cut.passage();
        return switch (cut.obstacle()) {
            case LOCK -> Lists.any(passage.points(), world.doors::isOpen);
            case DOG ->
                (passage.contains(world.detective.at())
                                && !world.village
                                        .terrain()
                                        .at(world.detective.at())
                                        .isOpenToAll())
                        || !Lists.any(
                                world.foes.all(),
                                foe -> passage.contains(foe.post())
                                        && foe.mood() != Foe.Mood.EATING
                                        && foe.mood() != Foe.Mood.FLEEING);
            case DARK -> false;
        };
    }

    /** In ticks. A bicycle does two steps in one, so every other step on it is free. */
    public int cost(Point from, Point to, boolean mayRide) {
        Terrain terrain = world.village.terrain();
        if (mayRide && isRiding() && terrain.at(to).isRoadway()) {
            return (to.x() == from.x() ? to.y() : to.x()) & 1;
        }
        boolean groping = world.hasFieldwork() && world.isBelow() && world.kit.bonus(Item.Bonus.LIGHT) == 0;
        return terrain.at(from).isRough() || groping ? 2 : 1;
    }

    public boolean isRiding() {
        return world.kit.bonus(Item.Bonus.WHEELS) > 0
                && world.village.terrain().at(world.detective.at()).isRoadway();
    }
}
