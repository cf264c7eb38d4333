package roguedetective.play;

import java.util.List;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.mystery.Mystery;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** Sets the village as it is at eight on Monday morning. */
final class Opening {
    private Opening() {}

    /** Out in the lane, a little way from the body, and to the east of it if the lane allows. */
    static Point startingPoint(Mystery mystery) {
        Village village = mystery.village();
        Point front = village.place(mystery.crime().bodyFound()).front();
        List<Point> road = Lists.where(
                Rect.around(front, 12, 8).points(),
                point -> village.terrain().at(point) == Tile.ROAD
                        && point.stepsTo(mystery.marks().body()) > 2);
        List<Place> outdoors = village.outdoors();
        road.removeIf(point ->
                Lists.any(outdoors, place -> Rect.around(place.anchor(), 5, 3).contains(point)));
        return road.isEmpty()
                ? village.place(mystery.crime().bodyFound()).anchor()
                : Lists.least(road, point -> front.apparentSquare(point) + (point.x() < front.x() ? 200 : 0));
    }

    static void stage(World world) {
        Village village = world.village;
        world.state.walkers.addAll(Lists.map(
                village.people(),
                person -> new Progress.Walker(world.mystery.marks().body())));
        world.villagers.seatEveryone();
        world.kit.scatter();
        if (world.state.setup.danger()) {
            world.foes.post();
        }
        Person victim = village.victim();
        world.narrate(
                "opening",
                Slots.of("village", village.name())
                        .and("trade", victim.trade())
                        .and("place", village.place(world.mystery.crime().bodyFound()))
                        .and("inquest", world.inquest().dayAndTime()));
        world.eyes.remember();
    }
}
