package roguedetective.play;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.content.Slots;
import roguedetective.evidence.Finding;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.mystery.Clue;
import roguedetective.mystery.Source;
import roguedetective.village.Place;
import roguedetective.village.Room;
import roguedetective.village.Tile;

/** Searches the room that the detective is in, or out of doors the ground about. A room costs what its furniture would, piece by piece. */
public record Search() implements Action {
    /** How far a search out of doors extends. */
    static final int REACH = 9;

    private static final int OUTDOOR_MINUTES = 6;

    @Override
    public void perform(World world) {
        Point here = world.state.at;
        Point body = world.mystery.marks().body();
        Optional<Room> room = world.village.roomAt(here);
        Predicate<Point> covered = room.isPresent()
                ? room.get().floor()::contains
                : point -> point.stepsTo(here) <= REACH
                        && world.village.buildingAt(point).isEmpty();
        boolean examines = covered.test(body)
                && !world.state.searched.contains(body)
                && world.eyes.sees(body)
                && here.stepsTo(body) <= REACH;
        if (examines) {
            new ExamineBody().perform(world);
        }
        Place place = world.village.placeAt(here);
        List<Point> pieces = room.map(each -> Lists.where(
                        each.floor().points(),
                        point ->
                                world.village.terrain().at(point) == Tile.FURNITURE && world.state.searched.add(point)))
                .orElse(List.of());
        for (Point mark : List.of(
                place.anchor(),
                world.village.cellars().midway(),
                room.map(each -> each.floor().centre()).orElse(place.anchor()))) {
            if (covered.test(mark) && !mark.equals(body)) {
                world.state.searched.add(mark);
            }
        }
        world.narrate(
                "search",
                Slots.of(
                        "area",
                        room.map(each -> "the " + each.name())
                                .orElse(world.isBelow() ? "the passage" : "the ground about you")));
        if (!turnUp(world, covered.and(point -> !point.equals(body)))) {
            nothing(world);
        }
        finish(world, room.isPresent() ? pieces.size() : OUTDOOR_MINUTES);
    }

    static void furniture(World world, Point piece) {
        world.narrate(
                "search",
                Slots.of(
                        "area",
                        "the " + world.village.terrain().furnitureAt(piece).name()));
        if (!turnUp(world, piece::equals)) {
            nothing(world);
        }
        finish(world, world.state.searched.add(piece) ? 1 : 0);
    }

    /** Positions of the clues that lie in an area, as things stand. */
    private static List<Integer> lying(World world, Predicate<Point> covered) {
        boolean moved = world.state.moves.contains(KillersMoves.MOVE_WEAPON);
        return world.clues(clue -> clue.source() instanceof Source.Found spot
                ? covered.test(spot.at())
                        && !(moved && clue.fact() instanceof Finding.WeaponFound weapon && weapon.used())
                : moved && clue.source() instanceof Source.Later later && covered.test(later.at()));
    }

    /** A place out of doors that has given up all that it held is searched, wherever the detective stood to do it. */
    private static void strikeOff(World world, List<Integer> found) {
        for (Place place : world.village.outdoors()) {
            List<Integer> held = lying(world, place.seats()::contains);
            if (Lists.any(held, found::contains)
                    && !Lists.any(held, index -> !found.contains(index) && !world.knows(index))) {
                world.state.searched.add(place.anchor());
            }
        }
    }

    private static boolean turnUp(World world, Predicate<Point> covered) {
        List<Integer> found = lying(world, covered);
        strikeOff(world, found);
        for (int index : found) {
            if (world.knows(index)) {
                Clue clue = world.mystery.clues().get(index);
                world.recall(index, world.words("search.again", Slots.of("note", clue.note())));
                continue;
            }
            // A place searched before the weapon was taken there needs searching again.
            if (world.mystery.clues().get(index).fact() instanceof Finding.Trail trail
                    && trail.kind() == Finding.Trail.Kind.FRESH) {
                world.state.searched.remove(world.village.place(trail.place()).anchor());
            }
            world.learn(index);
        }
        return !found.isEmpty();
    }

    private static void nothing(World world) {
        world.report(
                Event.Kind.NARRATION,
                world.assets.phrases("findings").say("empty", world.state.rolls++, new Slots()),
                0);
    }

    private static void finish(World world, int minutes) {
        world.standing.trespass();
        world.spend(minutes * Math.max(1, Clock.MINUTE - world.kit.bonus(Item.Bonus.SEARCH)));
    }
}
