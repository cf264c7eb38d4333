package roguedetective.play.intrigue;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.truth.Stage;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.play.state.Intrigues;
import roguedetective.play.values.Event;
import roguedetective.play.values.Sortie;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** What the detective gets of something done in secret, which depends on how near they have crept. */
record Witnessing(World world, Sortie sortie, Watchfulness alert) {
    private static final int TO_SEE = 18;
    private static final int TO_HEAR = 11;

    void report() {
        Optional<Stage.Outing> outing = world.sights.stage().outing(sortie.who());
        Slots slots = Slots.of("who", world.village.person(sortie.who()).familiar())
                .and("place", world.village.place(sortie.place()));

        if (!world.eyes.sees(alert.eye())) {
            if (sortie.seen() && alert.isWithin(TO_SEE)) {
                world.tell.recount(Event.Kind.NEWS, "sortie.masked", slots);
            }
            return;
        }
        switch (sortie.purpose()) {
            case COVER -> cover(outing.orElseThrow(), slots);
            case MEET -> meeting(outing.orElseThrow(), slots);
            default -> world.tell.recount(Event.Kind.NEWS, "sortie.pries", slots);
        }
    }

    private void cover(Stage.Outing outing, Slots slots) {
        if (!alert.isObserved(TO_SEE)) {
            world.tell.recount(Event.Kind.NEWS, "sortie.tooFar", slots);
            return;
        }
        world.tell.report(Event.Kind.NARRATION, outing.words());
        world.tell.recount(Event.Kind.NEWS, "sortie.caught", slots);
        world.intrigues.reckonings.put(sortie.who(), Intrigues.Reckoning.CAUGHT);
    }

    /** They speak of their fear, and one of them of something that they have not been asked. */
    private void meeting(Stage.Outing outing, Slots slots) {
        PersonId friend = outing.meets().orElseThrow();
        slots.and("other", world.village.person(friend).familiar());
        // They drop their voices if there is anyone about.
        int earshot = alert.isHidden() ? TO_SEE : TO_HEAR;
        if (!alert.isObserved(earshot)) {
            world.tell.recount(Event.Kind.NEWS, "sortie.unheard", slots);
            return;
        }
        world.tell.recount(alert.isWithin(earshot) ? "sortie.overheard" : "sortie.lipRead", slots);
        world.tell.report(Event.Kind.SPEECH, outing.words());
        Optional<Integer> untold = Lists.first(
                world.clues.where(clue -> List.of(sortie.who(), friend)
                                .contains(clue.source()
                                        .teller()
                                        .orElse(world.village.victim().id()))
                        && !clue.isVolunteered()
                        && !clue.source().isLate()
                        && world.clues.isForthcoming(clue)
                        && !clue.fact().about().contains(friend)
                        && !clue.fact().about().contains(sortie.who())),
                index -> !world.clues.isKnown(index));
        untold.ifPresent(index -> {
            world.tell.recount(
                    "sortie.untold",
                    Slots.of(
                            "who",
                            world.village
                                    .person(world.clues
                                            .get(index)
                                            .source()
                                            .teller()
                                            .orElseThrow())
                                    .familiar()));
            world.clues.overhear(index);
        });
        world.tell.recount(Event.Kind.NEWS, "sortie.parting", slots);
    }
}
