package roguedetective.village.kinds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.village.ShortCut;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** Finds where a straight passage between two roads would save most, and lays it, with a locked gate or a dog's yard in the middle. */
record BackWays(Parish parish) {
    private static final int SHORTEST = 7;
    private static final int LONGEST = 34;
    private static final int TRIED = 24;
    private static final int WORTH_MINUTES = 4;

    private static final Set<Tile> SOFT = EnumSet.of(Tile.MEADOW, Tile.HEDGE, Tile.TUFT, Tile.FURROW, Tile.TREE);

    private record Passage(Point from, Direction way, int length) {
        Point at(int step) {
            return from.plus(way.dx() * step, way.dy() * step);
        }
    }

    /** One of each, or as many as there is room for. */
    List<ShortCut> lay(List<String> names) {
        Paths paths = parish.ground.terrain().paths();
        List<Passage> passages = parish.dice.some(passages(), TRIED);
        Map<Passage, Integer> saved = new IdentityHashMap<>();
        for (Passage passage : passages) {
            int round = paths.to(passage.from, passage.at(passage.length)).steps(passage.at(passage.length));
            saved.put(passage, round == Paths.UNREACHABLE ? 0 : (round - passage.length) / Village.STEPS_PER_MINUTE);
        }
        passages.sort(Comparator.comparingInt(passage -> -saved.getOrDefault(passage, 0)));
        List<ShortCut> cuts = new ArrayList<>();
        List<ShortCut.Obstacle> obstacles =
                parish.dice.shuffled(List.of(ShortCut.Obstacle.LOCK, ShortCut.Obstacle.DOG));
        for (Passage passage : passages) {
            int minutes = saved.getOrDefault(passage, 0);
            if (cuts.size() < obstacles.size()
                    && minutes >= WORTH_MINUTES
                    && !Lists.any(cuts, cut -> cut.passage().grown(16, 6).contains(passage.at(passage.length / 2)))
                    && passage(passage.from, passage.way).isPresent()) {
                ShortCut.Obstacle obstacle = obstacles.get(cuts.size());
                build(passage, obstacle);
                cuts.add(new ShortCut(
                        names.get(obstacle == ShortCut.Obstacle.LOCK ? 0 : 1),
                        obstacle,
                        passage.from,
                        passage.at(passage.length),
                        minutes));
            }
        }
        return cuts;
    }

    private List<Passage> passages() {
        List<Passage> all = new ArrayList<>();
        for (Point from : Lists.where(
                parish.ground.bounds.points(),
                point -> isRoad(parish.ground.at(point)) && (point.x() + point.y()) % 2 == 0)) {
            List.of(Direction.EAST, Direction.SOUTH)
                    .forEach(way -> passage(from, way).ifPresent(all::add));
        }
        return all;
    }

    private Optional<Passage> passage(Point from, Direction way) {
        Passage line = new Passage(from, way, 0);
        for (int step = 1; step <= LONGEST; step++) {
            Point at = line.at(step);
            if (isRoad(parish.ground.at(at))) {
                return Optional.of(new Passage(from, way, step))
                        .filter(found -> found.length >= SHORTEST
                                && Lists.any(
                                        IntStream.range(1, found.length).boxed().toList(),
                                        each -> !parish.ground.at(line.at(each)).isPassable()));
            }
            if (!SOFT.contains(parish.ground.at(at))) {
                break;
            }
        }
        return Optional.empty();
    }

    private static boolean isRoad(Tile tile) {
        return tile == Tile.ROAD || tile == Tile.COBBLES;
    }

    private void build(Passage passage, ShortCut.Obstacle obstacle) {
        int middle = passage.length / 2;
        Direction way = passage.way;
        for (int step = 1; step < passage.length; step++) {
            Point at = passage.at(step);
            boolean yard = obstacle == ShortCut.Obstacle.DOG && Math.abs(step - middle) <= 1;
            parish.ground.put(at, yard ? Tile.YARD : step == middle ? Tile.GATE : Tile.PATH);
            for (int side : List.of(-1, 1)) {
                Point beside = at.plus(side * way.dy(), side * way.dx());
                if (step > 1 && step < passage.length - 1 && SOFT.contains(parish.ground.at(beside))) {
                    parish.ground.put(beside, Tile.PARAPET);
                }
            }
        }
    }
}
