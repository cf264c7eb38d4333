package roguedetective.village.kinds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import roguedetective.grid.Dice;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.ShortCut;
import roguedetective.village.Terrain;
import roguedetective.village.Tile;
import roguedetective.village.Village;
import roguedetective.village.ground.Ground;

/** Finds where a straight passage between two roads would save most, and lays it, with a locked gate or a dog's yard in the middle. */
final class BackWays {
    private static final int SHORTEST = 9;
    private static final int LONGEST = 34;
    private static final int TRIED = 14;
    private static final int RESERVED = 3;
    private static final int WORTH_MINUTES = 4;
    private static final Set<Tile> SOFT = EnumSet.of(Tile.MEADOW, Tile.HEDGE, Tile.TUFT, Tile.FURROW, Tile.TREE);

    private record Passage(Point from, Direction way, int length) {
        Point at(int step) {
            return from.plus(way.dx() * step, way.dy() * step);
        }

        Point end() {
            return at(length);
        }

        List<Point> beside(int step) {
            return List.of(at(step).plus(way.dy(), way.dx()), at(step).plus(-way.dy(), -way.dx()));
        }

        boolean isNear(Passage other) {
            return Rect.around(at(length / 2), 24, 8).contains(other.at(other.length / 2));
        }
    }

    private final Ground ground;
    private final Dice dice;
    private final List<Passage> reserved = new ArrayList<>();

    BackWays(Parish parish) {
        ground = parish.ground;
        dice = parish.dice;
    }

    /** Before anything is built: keeps clear a few that the roads alone would make worth having. */
    void reserve() {
        Terrain terrain = ground.terrain();
        Map<Passage, Integer> saved = savings(
                dice.some(passages(), TRIED),
                terrain.paths((x, y) -> terrain.at(x, y).isRoadway()));
        for (Passage passage : saved.keySet()) {
            if (reserved.size() < RESERVED && !Lists.any(reserved, passage::isNear)) {
                reserved.add(passage);
                IntStream.range(1, passage.length)
                        .forEach(step ->
                                ground.claim(Rect.around(passage.at(step), passage.way.dy(), passage.way.dx())));
            }
        }
    }

    /** One of each kind, or as many as have turned out worth having. */
    List<ShortCut> lay(String lockedName, String guardedName) {
        List<ShortCut> cuts = new ArrayList<>();
        List<ShortCut.Obstacle> obstacles = dice.shuffled(List.of(ShortCut.Obstacle.LOCK, ShortCut.Obstacle.DOG));
        savings(reserved, ground.terrain().paths()).forEach((passage, minutes) -> {
            if (cuts.size() < obstacles.size()
                    && minutes >= WORTH_MINUTES
                    && passage(passage.from, passage.way).isPresent()) {
                ShortCut.Obstacle obstacle = obstacles.get(cuts.size());
                build(passage, obstacle);
                cuts.add(new ShortCut(
                        obstacle == ShortCut.Obstacle.LOCK ? lockedName : guardedName,
                        obstacle,
                        passage.from,
                        passage.end(),
                        minutes));
            }
        });
        return cuts;
    }

    /** In minutes, the most first. */
    private static Map<Passage, Integer> savings(List<Passage> passages, Paths paths) {
        List<Map.Entry<Passage, Integer>> saved = Lists.map(passages, passage -> {
            int round = paths.to(passage.from, passage.end()).steps(passage.end());
            return Map.entry(
                    passage, round == Paths.UNREACHABLE ? 0 : (round - passage.length) / Village.STEPS_PER_MINUTE);
        });
        saved.sort(Comparator.comparingInt(each -> -each.getValue()));
        Map<Passage, Integer> ordered = new LinkedHashMap<>();
        saved.forEach(each -> ordered.put(each.getKey(), each.getValue()));
        return ordered;
    }

    private List<Passage> passages() {
        List<Passage> all = new ArrayList<>();
        for (Point from : Lists.where(ground.bounds.points(), point -> isRoad(ground.at(point)))) {
            List.of(Direction.EAST, Direction.SOUTH)
                    .forEach(way -> passage(from, way).ifPresent(all::add));
        }
        return all;
    }

    private Optional<Passage> passage(Point from, Direction way) {
        Passage line = new Passage(from, way, 0);
        for (int step = 1; step <= LONGEST; step++) {
            if (isRoad(ground.at(line.at(step)))) {
                return Optional.of(new Passage(from, way, step)).filter(found -> found.length >= SHORTEST);
            }
            if (!SOFT.contains(ground.at(line.at(step)))
                    || (step > 2 && Lists.any(line.beside(step - 1), this::isAWay))) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Whether a wall there would be in somebody's way. */
    private boolean isAWay(Point point) {
        Tile tile = ground.at(point);
        return tile.isPaved() || tile == Tile.LAWN;
    }

    private static boolean isRoad(Tile tile) {
        return tile == Tile.ROAD || tile == Tile.COBBLES;
    }

    private void build(Passage passage, ShortCut.Obstacle obstacle) {
        int middle = passage.length / 2;
        for (int step = 1; step < passage.length; step++) {
            boolean yard = obstacle == ShortCut.Obstacle.DOG && Math.abs(step - middle) <= 1;
            ground.put(passage.at(step), yard ? Tile.YARD : step == middle ? Tile.GATE : Tile.PATH);
            for (Point beside : passage.beside(step)) {
                if (step > 1 && step < passage.length - 1 && ground.at(beside).isPassable()) {
                    ground.put(beside, Tile.PARAPET);
                }
            }
        }
    }
}
