package roguedetective.play.field;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.truth.Stage;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.action.LookAt;
import roguedetective.play.state.Fieldbook;
import roguedetective.play.values.Tip;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.Place;
import roguedetective.village.Tile;

/** What to make of the last mark of a trail: it is the end, or it is lost, or after some searching it is found again. */
public record CastAbout(String trail) implements Action {
    private static final int MINUTES = 10;

    @Override
    public Effort perform(World world) {
        Stage.Track track = world.sights.track(trail).orElse(null);
        Fieldbook.Tracing tracing = world.fieldbook.tracing(trail).orElse(null);
        Slots slots = Slots.of("marks", trail);
        if (track == null || tracing == null) {
            return world.tell.decline("trail.none", slots);
        }
        List<Point> cells = track.cells();
        Point last = cells.get(tracing.furthest());
        Optional<Integer> next =
                Lists.first(Lists.positions(cells, world.sights::holds), at -> at > tracing.furthest());
        if (next.isEmpty() && last.stepsTo(cells.get(cells.size() - 1)) <= 2) {
            return finish(track, slots, world);
        }
        int resumes = next.orElse(cells.size() - 1);
        Tile beyond = world.village.terrain().at(cells.get(Math.min(cells.size() - 1, tracing.furthest() + 1)));
        if (!tracing.lost() && beyond.isHard()) {
            world.fieldbook.trace(new Fieldbook.Tracing(trail, tracing.furthest(), true, false));
            Point ahead = cells.get(Math.min(resumes, tracing.furthest() + 6));
            return world.tell.decline(
                    beyond == Tile.COBBLES ? "trail.lost" : "trail.lost.water",
                    slots.and("way", English.words(Direction.towards(last, ahead))));
        }
        world.fieldbook.trace(new Fieldbook.Tracing(trail, resumes, false, false));
        // Round a corner or through a door, there is nothing to search for.
        if (!beyond.isHard()) {
            return Effort.NONE;
        }
        world.tell.recount("trail.found", slots.and("place", world.village.placeAt(cells.get(resumes))));
        return Effort.minutes(MINUTES);
    }

    private Effort finish(Stage.Track track, Slots slots, World world) {
        Point end = track.cells().get(track.cells().size() - 1);
        world.fieldbook.trace(new Fieldbook.Tracing(trail, track.cells().size() - 1, false, true));
        Place place = world.village.placeAt(end);
        track.end().ifPresent(thing -> {
            world.fieldbook.spotted.add(thing);
            world.fieldbook.tips.add(new Tip(Tip.Kind.LOOK, thing, place.id()));
            slots.and("thing", thing);
        });
        world.tell.recount(track.end().isPresent() ? "trail.end" : "trail.end.water", slots.and("place", place));
        return track.end()
                .flatMap(world.sights.stage()::exhibit)
                .map(LookAt::new)
                .filter(look -> look.isInReach(world))
                .map(Effort.STEP::then)
                .orElse(Effort.STEP);
    }
}
