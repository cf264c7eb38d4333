package roguedetective.play.action;

import roguedetective.casefile.Exhibit;
import roguedetective.content.Slots;
import roguedetective.evidence.Thing;
import roguedetective.play.values.Event;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Looks closely at one thing that the casebook mentions. */
public record LookAt(Exhibit exhibit) implements Action {
    private static final int REACH = 2;
    private static final int MINUTES = 4;

    @Override
    public Effort perform(World world) {
        Thing thing = exhibit.thing();
        if (world.detective.at().stepsTo(exhibit.at()) > REACH) {
            return world.tell.refuse("look.far", Slots.of("thing", thing));
        }
        world.tell.report(
                Event.Kind.NARRATION,
                (world.tell.words("look", Slots.of("thing", thing)) + " " + exhibit.words()).strip());
        world.clues.where(clue -> clue.source().isShownBy(thing)).forEach(world.clues::learn);
        // As a wait, so that trouble cuts it short.
        return Effort.NONE.then(Wait.minutes(world.notebook.look(thing) ? MINUTES : 1));
    }
}
