package roguedetective.play.action;

import roguedetective.casefile.Exhibit;
import roguedetective.casefile.truth.Stage;
import roguedetective.content.Slots;
import roguedetective.evidence.Thing;
import roguedetective.play.state.Intrigues;
import roguedetective.play.values.Event;
import roguedetective.play.values.Item;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Looks closely at one thing. */
public record LookAt(Exhibit exhibit) implements Action {
    private static final int REACH = 2;
    private static final int MINUTES = 2;

    public boolean isInReach(World world) {
        return world.detective.at().stepsTo(exhibit.at()) <= REACH
                || (world.kit.bonus(Item.Bonus.SIGHT) > 0
                        && world.sights.thingsInSight().contains(exhibit));
    }

    @Override
    public Effort perform(World world) {
        Thing thing = exhibit.thing();
        if (!isInReach(world)) {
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
        world.sights.stage().haunting(exhibit).ifPresent(outing -> trace(outing, world));
        // As a wait, so that trouble cuts it short.
        return Effort.NONE.then(Wait.minutes(world.notebook.look(thing) ? MINUTES : 1));
    }

    /** Someone was here last night who says otherwise. */
    private static void trace(Stage.Outing outing, World world) {
        boolean owned = world.villagers.of(outing.who()).temper().isBroken();
        if (!owned) {
            world.intrigues.reckonings.putIfAbsent(outing.who(), Intrigues.Reckoning.TRACKED);
        }
        world.tell.recount(
                owned ? Event.Kind.NARRATION : Event.Kind.NEWS,
                owned ? "haunt.owned" : "haunt.traced",
                Slots.of("who", world.village.person(outing.who()).familiar())
                        .and("place", world.village.place(outing.place())));
    }
}
