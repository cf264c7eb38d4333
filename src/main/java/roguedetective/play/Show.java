package roguedetective.play;

import java.util.List;
import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.deduction.Contradiction;
import roguedetective.evidence.Background;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Finding;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** Puts a casebook entry to someone. If it really conflicts with a lie of theirs, the lie breaks. */
public record Show(PersonId who, int entry) implements Action {
    private static final int MINUTES = 10;
    private static final int WASTED_MINUTES = 15;

    @Override
    public void perform(World world) {
        Optional<Entry> shown = world.casebook.entry(entry);
        if (shown.isEmpty()) {
            world.refuse("entry.none", Slots.of("number", entry));
            return;
        }
        Talk.begin(world, who).ifPresent(talk -> {
            if (talk.person.isSuspect() && !world.state.asked.contains(Ask.memo(who, Topic.General.EVENING))) {
                new Ask(who, Topic.General.EVENING).perform(world);
            }
            world.report(
                    Event.Kind.QUESTION,
                    world.words(
                            "show",
                            Slots.of("who", talk.person).and("note", shown.get().note())),
                    0);
            Fact fact = shown.get().fact();
            if (!talk.walker.broken
                    && Lists.any(
                            world.mystery.lies(),
                            lie -> lie.witness().equals(who) && Contradiction.holds(lie, fact, world.village))) {
                giveWay(world, talk);
            } else if (fact instanceof Background.Motive motive && motive.who().equals(who)) {
                talk.say("ownMotive");
                talk.spend(MINUTES);
            } else {
                talk.say(talk.walker.broken ? "stonewall" : describes(fact, talk.person) ? "manyFit" : "unmoved");
                talk.spend(WASTED_MINUTES);
                talk.annoy();
            }
        });
    }

    private static void giveWay(World world, Talk talk) {
        talk.walker.broken = true;
        talk.mollify();
        talk.clues(clue -> clue.heldBack() && !(clue.fact() instanceof Testimony.Observation))
                .forEach(world::learn);
        List<Integer> heldBack = talk.clues(clue -> clue.heldBack() && clue.fact() instanceof Testimony.Observation);
        if (!heldBack.isEmpty()) {
            talk.say("heldBack");
        }
        heldBack.forEach(world::learn);
        talk.spend(MINUTES);
    }

    private static boolean describes(Fact fact, Person person) {
        return (fact instanceof Finding.Trace trace && person.has(trace.trait()))
                || (fact instanceof Testimony.Glimpse glimpse
                        && !glimpse.witness().equals(person.id())
                        && person.traits().containsAll(glimpse.traits()));
    }
}
