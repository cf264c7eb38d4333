package roguedetective.scheme.stock;

import java.util.function.Predicate;
import roguedetective.content.English;
import roguedetective.evening.Happening;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/**
 * Puts a thing out of order, with a comfortable cause for it, and someone to see it before or after. Mostly the cause
 * really did it. If a trick did, the witness comes between the two.
 */
public record Telltales(Sketch sketch) {
    /** One that goes with a means, a kind of place or a sort of prop. */
    public Prop take(Assumption doubted, String with) {
        return doubted == Assumption.ESCAPED
                ? sketch.backdrop.nearMiss().orElseThrow()
                : sketch.take(Props.Shelf.TELLTALES, prop -> prop.doubts(doubted) && prop.suits(with));
    }

    /** One for an assumption about the murder itself. */
    public Prop take(Assumption doubted) {
        return take(
                doubted,
                doubted == Assumption.ALIVE
                        ? sketch.backdrop.sign().orElseThrow().sort()
                        : English.key(sketch.backdrop.means()));
    }

    /** Where one that is about the murder is to be seen. */
    public PlaceId site(Assumption doubted) {
        return doubted == Assumption.ESCAPED
                ? sketch.village.person(sketch.history.second()).home()
                : doubted == Assumption.ALIVE ? sketch.village.victim().home() : sketch.found;
    }

    /** The case's oddity, which the trick brought about at that quarter-hour. */
    public void oddity(Prop prop, int quarter) {
        Assumption doubted = doubted(prop);
        guilty(
                prop,
                site(doubted),
                quarter,
                sketch.backdrop.seeming(),
                true,
                who -> doubted != Assumption.ESCAPED || !who.equals(sketch.history.second()));
    }

    /**
     * @param around the time that the assumption is about
     * @param key whether it is to be as deep as the rank asks
     */
    void guilty(Prop prop, PlaceId site, int quarter, Span around, boolean key, Predicate<PersonId> fits) {
        boolean early = quarter < 4;
        int seen = early
                ? quarter + sketch.dice.between(1, 2)
                : sketch.dice.between(2, Math.min(quarter, around.from()) - 1);
        int cause = early ? laterCause(prop, seen, around) : sketch.dice.between(Math.max(0, seen - 3), seen - 1);
        // The killer has no reason to keep back what tells against an innocent's meddling.
        Predicate<PersonId> willing = fits.and(who -> !key || !who.equals(sketch.killer));
        boolean deep = key && sketch.isDeep();
        // What was amiss before the alibi began tells against it whatever the cause, so the third step must be the
        // witness's own time.
        boolean afterwards = prop.is("afterwards");
        PersonId witness = deep && !afterwards
                ? new SecretErrands(sketch).someoneAt(site, seen, willing)
                : new Bystanders(sketch).at(site, seen, willing);
        if (deep && afterwards) {
            new Bystanders(sketch).timedByALiar(seen, witness);
        }
        add(prop, site, quarter, cause, !deep || afterwards, witness, seen);
    }

    /** The cause did it. What the witness saw was before it and in order, or after it and not. */
    public void innocent(Prop prop, PlaceId site, Span around) {
        int before = Math.min(around.from(), sketch.log.death().died());
        int seen = sketch.dice.between(1, Math.max(1, Math.min(6, before - 1)));
        // A coat cannot be on its peg, nor a meeting place empty, once the alibi has begun.
        Snag.unless(!doubted(prop).isAlibi() || seen < around.from(), "no time to see it");
        int cause = prop.is("afterwards") || (seen + 2 < before && sketch.dice.percent(50))
                ? laterCause(prop, seen, around)
                : sketch.dice.between(Math.max(0, seen - 3), seen - 1);
        // In a deep case a harmless witness may have to be made to talk, just as the one who matters does.
        // That one is never the killer, who must therefore not be the usual one to talk freely.
        Predicate<PersonId> visitor = who -> !sketch.village.person(who).home().equals(site);
        SecretErrands secrets = new SecretErrands(sketch);
        PersonId witness = sketch.isDeep() && sketch.dice.percent(35)
                ? secrets.someoneAt(site, seen, visitor)
                : new Bystanders(sketch)
                        .at(
                                site,
                                seen,
                                sketch.dice.percent(sketch.isDeep() ? 60 : 35)
                                        ? visitor.and(who -> !who.equals(sketch.killer))
                                        : visitor);
        add(
                prop,
                site,
                cause,
                cause,
                !sketch.isDeep() || prop.is("afterwards") || sketch.dice.percent(40),
                witness,
                seen);
    }

    /** The trick did it before the evening began, and nobody can show as much. */
    public void unwitnessed(Prop prop) {
        sketch.log.add(new Happening.Disturbed(
                prop.thing(),
                site(doubted(prop)),
                doubted(prop),
                0,
                new Thing(prop.lines().text("cause")),
                sketch.dice.between(2, 5),
                true));
    }

    /** Nothing can have gone on at the scene once the body lay there, nor at a meeting place while it was occupied. */
    private int laterCause(Prop prop, int seen, Span around) {
        int cause = prop.is("afterwards") ? around.to() + 1 : seen + sketch.dice.between(1, 2);
        Snag.unless(
                prop.is("afterwards")
                        || cause < Math.min(around.from(), sketch.log.death().died()),
                "no time for a cause");
        return cause;
    }

    private void add(Prop prop, PlaceId site, int quarter, int cause, boolean timed, PersonId witness, int seen) {
        sketch.log.add(new Happening.Disturbed(
                prop.thing(),
                site,
                doubted(prop),
                quarter,
                new Thing(prop.lines().text("cause")),
                cause,
                timed));
        sketch.log.add(new Happening.Glanced(witness, prop.thing(), seen));
    }

    private static Assumption doubted(Prop prop) {
        return prop.doubted().orElseThrow();
    }
}
