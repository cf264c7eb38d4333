package roguedetective.play.action;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.play.actor.Chase;
import roguedetective.play.known.Caution;
import roguedetective.play.known.View;
import roguedetective.play.values.Verdict;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Leaves the case unsolved, or in a chase leaves the running to the constable. */
public record GiveUp() implements Action {
    @Override
    public Effort perform(World world) {
        if (world.inquest.isChase()) {
            return Chase.lose(world);
        }
        world.end(Verdict.UNSOLVED, "end.gaveUp", new Slots());
        return Effort.NONE;
    }

    @Override
    public Optional<Caution> caution(View view) {
        return Caution.ask("giveUp", view, new Slots());
    }

    @Override
    public boolean suitsAGathering() {
        return true;
    }
}
