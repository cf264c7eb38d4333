package roguedetective.play.world;

import java.util.Optional;
import roguedetective.casefile.truth.Stage;
import roguedetective.content.Slots;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.state.Fieldbook;
import roguedetective.play.values.Tip;
import roguedetective.village.Place;

/** Sends the detective to see something that cannot be told: where it is, or where the marks begin that lead to it. */
public record Directions(World world) {
    /** Notes the way to it, and gives the words. Empty if the thing is not on the map. */
    public Optional<String> to(Thing thing, boolean byItsMarks, String occasion, Slots slots) {
        Stage stage = world.sights.stage();
        Optional<Stage.Track> track =
                stage.trackTo(thing).filter(any -> byItsMarks && !world.fieldbook.spotted.contains(thing));
        if (track.isPresent()) {
            Point start = Lists.first(track.get().cells(), world.sights::holds)
                    .orElse(track.get().cells().get(0));
            Place place = world.village.placeAt(start);
            world.fieldbook.tips.add(
                    new Tip(Tip.Kind.FOLLOW, new Thing(track.get().name()), place.id()));
            // Anyone who has been told where to look will find the first of them.
            if (world.fieldbook.tracing(track.get().name()).isEmpty()) {
                world.fieldbook.trace(new Fieldbook.Tracing(
                        track.get().name(), track.get().cells().indexOf(start), false, false));
            }
            return Optional.of(world.tell.fieldWords(
                    occasion + ".marks", slots.and("marks", track.get().name()).and("place", place)));
        }
        return stage.exhibit(thing)
                .filter(exhibit -> exhibit.shape().isPresent())
                .map(exhibit -> {
                    Place place = world.village.place(exhibit.place());
                    world.fieldbook.tips.add(new Tip(Tip.Kind.LOOK, thing, place.id()));
                    world.rapport.mention(thing);
                    return world.tell.fieldWords(
                            occasion + ".thing", slots.and("thing", thing).and("place", place));
                });
    }
}
