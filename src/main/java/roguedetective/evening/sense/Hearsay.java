package roguedetective.evening.sense;

import java.util.List;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Ways;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** What the village knows of its people and its animals. */
record Hearsay(Percepts out) {
    private static final int LEAST_QUIET = 3;

    void perceive() {
        EventLog log = out.log;

        log.all(Happening.Watchful.class).forEach(this::animal);
        log.all(Happening.Gifted.class).forEach(this::knack);
        log.all(Happening.Guarded.class)
                .forEach(kept -> out.known(
                        log.village().doctor().id(), new Ways.Had(kept.thing(), kept.people()), Outlet.ASKED));
        log.all(Happening.Shone.class)
                .forEach(light -> out.known(
                        out.someone(anyone -> true),
                        new Timing.Lit(light.light(), log.death().found(), light.quarter()),
                        Outlet.STATEMENT));
    }

    private void animal(Happening.Watchful guard) {
        PersonId sufferer = out.someone(who -> !guard.friends().contains(who));
        out.known(sufferer, new Ways.Guard(guard.animal(), guard.place(), guard.friends()), Outlet.ASKED);
        Quarters quiet = out.log.evening().whole().quarters();
        for (Person person : out.log.village().people()) {
            quiet = guard.friends().contains(person.id())
                    ? quiet
                    : quiet.without(out.log.diary(person.id()).quartersAt(guard.place()));
        }
        for (Span span : Lists.where(quiet.runs(), run -> run.length() >= LEAST_QUIET)) {
            out.known(out.someone(anyone -> true), new Ways.Quiet(guard.animal(), span), Outlet.STATEMENT);
        }
    }

    /** One gossip has a story about each of the rest, and the constable has one about the gossip. */
    private void knack(Happening.Gifted gift) {
        // What the victim could do is of interest only if it was taken to be the victim who did it.
        List<Part> parts = Lists.map(
                Lists.where(
                        out.log.all(Happening.Betrayed.class),
                        slip -> slip.knack().equals(gift.knack())),
                Happening.Betrayed::part);
        List<PersonId> people = parts.contains(Part.STRUCK)
                ? List.of(out.log.victim())
                : parts.contains(Part.SIGN) || parts.contains(Part.TARGET) ? out.log.principals() : out.log.suspects();
        PersonId gossip = out.someone(anyone -> true);
        for (PersonId who : out.dice.shuffled(people)) {
            List<PersonId> alone = List.of(who);
            out.known(
                    who.equals(gossip) ? out.log.village().constable().id() : gossip,
                    gift.people().contains(who)
                            ? new Ways.Able(gift.knack(), alone, List.of())
                            : new Ways.Able(gift.knack(), List.of(), alone),
                    Outlet.ASKED);
        }
    }
}
