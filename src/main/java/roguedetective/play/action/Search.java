package roguedetective.play.action;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.truth.Clue;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.evidence.Matter;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.known.Caution;
import roguedetective.play.known.View;
import roguedetective.play.state.Omens;
import roguedetective.play.values.Event;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Item;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.Place;
import roguedetective.village.Room;
import roguedetective.village.Tile;

/** Searches the room that the detective is in, or out of doors the ground about. A room costs what its furniture would, piece by piece. */
public record Search() implements Action {
    /** How far a search out of doors extends. */
    public static final int REACH = 9;

    private static final int OUTDOOR_MINUTES = 6;

    @Override
    public Effort perform(World world) {
        Point here = world.detective.at();
        Point body = world.body();
        Optional<Room> room = world.village.roomAt(here);
        Predicate<Point> covered = room.isPresent()
                ? room.get().floor()::contains
                : point -> point.stepsTo(here) <= REACH
                        && world.village.buildingAt(point).isEmpty();
        boolean examines = covered.test(body)
                && !world.notebook.hasSearched(body)
                && world.eyes.sees(body)
                && here.stepsTo(body) <= REACH;
        return (examines ? Effort.NONE.then(new ExamineBody()) : Effort.NONE)
                .then(later -> area(later, room, covered.and(point -> !point.equals(body))));
    }

    @Override
    public Optional<Caution> caution(View view) {
        return Caution.beforeSearchingHere(view);
    }

    private static Effort area(World world, Optional<Room> room, Predicate<Point> covered) {
        Place place = world.village.placeAt(world.detective.at());
        List<Point> pieces = room.map(each -> Lists.where(
                        each.floor().points(),
                        point -> world.village.terrain().at(point) == Tile.FURNITURE && world.notebook.search(point)))
                .orElse(List.of());
        Lists.where(
                        List.of(
                                place.anchor(),
                                world.village.cellars().midway(),
                                room.map(each -> each.floor().centre()).orElse(place.anchor())),
                        covered)
                .forEach(world.notebook::search);
        turnUp(
                world,
                room.map(each -> "the " + each.name()).orElse(world.isBelow() ? "the passage" : "the ground about you"),
                covered);
        return finish(world, room.isPresent() ? pieces.size() : OUTDOOR_MINUTES);
    }

    static Effort furniture(World world, Point piece) {
        turnUp(world, "the " + world.village.terrain().furnitureAt(piece).name(), piece::equals);
        return finish(world, world.notebook.search(piece) ? 1 : 0);
    }

    /** Positions of the clues that lie in an area, as things stand. */
    private static List<Integer> lying(World world, Predicate<Point> covered) {
        boolean tampered = world.offstage.hasMade(Omens.Threat.TAMPERING);
        return world.clues.where(
                clue -> clue.source().spot(tampered).filter(covered).isPresent()
                        && !(tampered && world.file.judge().isTakenByTampering(clue)));
    }

    /** A place out of doors that has given up all that it held is searched, wherever the detective stood to do it. */
    private static void strikeOff(World world, List<Integer> found) {
        for (Place place : world.village.outdoors()) {
            List<Integer> held = lying(world, place.seats()::contains);
            if (Lists.any(held, found::contains)
                    && !Lists.any(held, index -> !found.contains(index) && !world.clues.isKnown(index))) {
                world.notebook.search(place.anchor());
            }
        }
    }

    private static void turnUp(World world, String area, Predicate<Point> covered) {
        world.tell.narrate("search", Slots.of("area", area));
        List<Integer> found = lying(world, covered);
        strikeOff(world, found);
        for (int index : found) {
            Clue clue = world.clues.get(index);
            if (world.clues.isKnown(index)) {
                world.clues.recall(index, world.tell.words("search.again", Slots.of("note", clue.note())));
                continue;
            }
            // Where a new trail leads needs searching again, since something has been taken there.
            if (clue.fact().matter() == Matter.TRAIL && !clue.source().isCertain()) {
                clue.fact()
                        .places()
                        .forEach(place -> world.notebook.searchAfresh(
                                world.village.place(place).anchor()));
            }
            world.clues.learn(index);
        }
        List<Exhibit> unseen = Lists.where(
                world.sights.thingsInSight(),
                each -> covered.test(each.at()) && !world.notebook.hasLookedAt(each.thing()));
        if (!unseen.isEmpty()) {
            world.tell.recount(
                    "search.standing",
                    Slots.of(
                            "things",
                            English.and(Lists.map(
                                    unseen, each -> String.valueOf(each.thing().form(""))))));
        } else if (found.isEmpty()) {
            world.tell.report(
                    Event.Kind.NARRATION,
                    world.assets.phrases("findings").say("empty", world.luck.next(), new Slots()));
        }
    }

    private static Effort finish(World world, int minutes) {
        world.reputation.searchHere();
        return Effort.ticks(minutes * Math.max(1, GameTime.MINUTE - world.kit.bonus(Item.Bonus.SEARCH)));
    }
}
