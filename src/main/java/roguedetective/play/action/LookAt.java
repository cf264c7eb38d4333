package roguedetective.play.action;

import roguedetective.casefile.Exhibit;
import roguedetective.content.Slots;
import roguedetective.evidence.Thing;
import roguedetective.play.values.Event;
import roguedetective.play.values.Item;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Looks closely at one thing. */
public record LookAt(Exhibit exhibit) implements Action {
    private static final int REACH = 2;
    private static final int MINUTES = 2;

    @Override
    public Effort perform(World world) {
        Thing thing = exhibit.thing();
        if (world.detective.at().stepsTo(exhibit.at()) > REACH
                && !(world.kit.bonus(Item.Bonus.SIGHT) > 0
                        && world.sights.thingsInSight().contains(exhibit))) {
            return world.tell.refuse("look.far", Slots.of("thing", thing));
        }

        world.tell.report(
                Event.Kind.NARRATION,
                (world.tell.words("look", Slots.of("thing", thing)) + " "
                                + exhibit.wordsAt(world.clock.now().minuteOfDay()))
                        .strip());
        for (int index : world.clues.where(clue -> clue.source().isShownBy(thing) && world.sights.isLegible(clue))) {
            if (world.clues.isKnown(index)) {
                world.clues.recall(
                        index,
                        world.tell.words(
                                "search.again",
                                Slots.of("note", world.clues.get(index).note())));
            } else {
                world.clues.learn(index);
            }
        }
        // As a wait, so that trouble cuts it short.
        return Effort.NONE.then(Wait.minutes(world.notebook.look(thing) ? MINUTES : 1));
    }
}
