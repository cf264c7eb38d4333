package roguedetective.play.talk;

import java.util.List;
import roguedetective.casefile.truth.Source;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.state.Intrigues;
import roguedetective.play.world.World;

/** What comes out when someone is next spoken to, after being watched, tracked, saved or struck down. */
record Reckonings(World world, Conversation talk) {
    /** False if there was nothing of the kind. */
    boolean settle() {
        Intrigues.Reckoning due = world.intrigues.reckonings.remove(talk.person.id());
        if (due == null
                || ((due == Intrigues.Reckoning.CAUGHT || due == Intrigues.Reckoning.TRACKED)
                        && talk.temper.isBroken())) {
            return false;
        }
        boolean spent = due == Intrigues.Reckoning.SAVED
                && unknown(talk.clues(any -> true)).isEmpty();
        world.tell.recount(
                spent ? "reckoning.thanks" : "reckoning." + English.key(due), Slots.of("who", talk.person.familiar()));
        switch (due) {
            case CAUGHT, TRACKED -> {
                // The story comes first, or there would be nothing to take back.
                world.notebook.ask(talk.person.id(), Topic.General.EVENING);
                unknown(talk.clues(clue -> clue.fact().matter() == Matter.ACCOUNT))
                        .forEach(world.clues::enter);
                Show.giveWay(world, talk);
            }
            case SAVED -> unknown(talk.clues(any -> true)).forEach(world.clues::learn);
            case STRUCK ->
                unknown(world.clues.where(clue -> clue.source() instanceof Source.Attack))
                        .forEach(world.clues::learn);
        }
        return true;
    }

    private List<Integer> unknown(List<Integer> clues) {
        return Lists.where(clues, index -> !world.clues.isKnown(index));
    }
}
