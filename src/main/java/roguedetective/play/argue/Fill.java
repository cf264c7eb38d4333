package roguedetective.play.argue;

import java.util.Optional;
import roguedetective.casefile.Gathering;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Fills the next blank of the charge with one of its choices, by position. */
public record Fill(int choice) implements Action {
    @Override
    public Effort perform(World world) {
        return Floor.of(world, floor -> {
            Optional<Gathering.Gap> gap = floor.now().gap(floor.gathering());
            if (gap.isEmpty() || choice < 0 || choice >= gap.get().choices().size()) {
                return world.tell.refuse("gather.noSuchChoice");
            }
            world.inquest.proceed(floor.now().choosing(choice));
            if (floor.now().gap(floor.gathering()).isEmpty()) {
                floor.say('"' + floor.gathering().sentence(floor.now().chosen()) + '"');
                floor.goOn();
            }
            return Effort.NONE;
        });
    }

    @Override
    public boolean suitsAGathering() {
        return true;
    }
}
