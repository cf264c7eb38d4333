package roguedetective.scheme.stock;

import java.util.List;
import java.util.Optional;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Puts the rest of the village round a killer's plan: its alibis, its secrets, its company and its red herrings. */
public final class Villagefolk {

    private final Sketch sketch;
    private final Dice dice;

    private final List<PersonId> rivals;
    private final boolean luckyKiller;

    private Villagefolk(Sketch sketch) {
        this.sketch = sketch;
        dice = sketch.dice;

        luckyKiller = dice.percent(50);
        rivals = dice.some(sketch.innocents(), sketch.innocents().size() / 2);
    }

    /**
     * Finishes the evening.
     *
     * @param broken the assumption that the trick makes false
     * @param meddled another, that an innocent is to make false
     */
    public static void surround(Sketch sketch, Assumption broken, Optional<Assumption> meddled) {
        new Villagefolk(sketch).surround(broken, meddled);
    }

    private void surround(Assumption broken, Optional<Assumption> meddled) {
        Backdrop backdrop = sketch.backdrop;
        if (!sketch.players().containsKey(Part.SIGN)) {
            new Appearances(sketch).stillAlive();
        }

        if (!sketch.isAmongCompany()) {
            rivals.forEach(rival -> sketch.keepApart(rival, sketch.crucial()));
        }
        for (Assumption alibi :
                Lists.where(List.of(Assumption.FIGURE, Assumption.CLOCK), backdrop.theory()::contains)) {
            alibi(alibi, meddled.equals(Optional.of(alibi)));
        }
        attend(sketch.killer, backdrop.gathering().place(), backdrop.gathering().span());
        Liars liars = new Liars(sketch, rivals);
        liars.choose(broken);
        dice.shuffled(sketch.log.witnesses()).forEach(this::keepCompany);
        new RedHerrings(sketch).strew(broken);
        liars.expose();
        sketch.log.fillDiaries();
        liars.idleSight();
        liars.count();
        Happening.Death death = sketch.log.death();
        Snag.unless(
                death.done() == death.died() || !sketch.log.isAt(sketch.victim, death.scene(), death.done()),
                "the victim was in");
        new ChangeOfPlan(sketch).spread();
    }

    /** True, it may be anyone's and for any time that looks as if it matters. False, it is for the time that does. */
    private void alibi(Assumption kind, boolean meddled) {
        Span crucial = sketch.crucial();
        int signAt = sketch.backdrop.signAt();
        Span real = crucial.length() < 3 ? new Span(crucial.to() - 2, crucial.to()) : crucial;
        List<Span> times = meddled
                ? List.of(real)
                : dice.shuffled(List.of(
                        sketch.backdrop.seeming(),
                        real,
                        new Span(signAt - 3, signAt - 1),
                        new Span(signAt - 5, signAt - 3)));
        List<PersonId> people = !meddled
                ? dice.shuffled(sketch.log.suspects())
                : luckyKiller ? List.of(sketch.killer) : dice.shuffled(rivals);
        for (PersonId who : people) {
            for (Span span : times) {
                if ((meddled || !sketch.apart(who).overlaps(span.quarters()))
                        && Snag.ifItFits(() -> vouch(kind, who, span, meddled))) {
                    sketch.vouch(who, span);
                    return;
                }
            }
        }
        throw new Snag("no alibi to assume");
    }

    private void vouch(Assumption kind, PersonId who, Span span, boolean meddled) {
        Appearances appearances = new Appearances(sketch);
        if (kind == Assumption.CLOCK) {
            appearances.visit(who, span, meddled ? dice.pick(List.of(-4, -3, 3, 4)) : 0);
        } else {
            appearances.figure(
                    who,
                    meddled
                            ? dice.pick(Lists.where(
                                    sketch.innocents(),
                                    other -> !other.equals(who)
                                            && !other.equals(sketch.players().get(Part.TARGET))))
                            : who,
                    span);
        }
    }

    /** Most go to the occasion, and some to the inn first. If the deed is done at the occasion, it is thinly attended. */
    private void keepCompany(PersonId who) {
        Stay gathering = sketch.backdrop.gathering();
        PlaceId inn = sketch.village.placeOfKind("inn").id();
        boolean doctor = who.equals(sketch.village.doctor().id());
        if (sketch.isAmongCompany() && !rivals.contains(who) && !doctor) {
            attend(who, inn, gathering.span());
        } else if (!doctor || dice.percent(50)) {
            attend(who, gathering.place(), gathering.span());
        }
        boolean early = sketch.crucial().to() < gathering.span().from();
        if (dice.percent(early ? 85 : 35)) {
            attend(who, inn, early ? sketch.crucial() : new Span(1, 4));
        }
    }

    private void attend(PersonId who, PlaceId place, Span span) {
        sketch.log
                .diary(who)
                .longestFree(place, span.quarters().without(sketch.apart(who)))
                .filter(free -> free.length() > 1)
                .ifPresent(free -> sketch.book(who, place, free, Stay.Manner.OPEN));
    }
}
