package roguedetective.scheme.stock;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Rank;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Puts the rest of the village round a killer's plan: its alibis, its secrets, its company and its red herrings. */
public final class Villagefolk {
    private final Sketch sketch;
    private final Dice dice;
    private final SecretErrands secrets;
    private final List<PersonId> rivals;

    private Villagefolk(Sketch sketch) {
        this.sketch = sketch;
        dice = sketch.dice;
        secrets = new SecretErrands(sketch);
        rivals = dice.some(sketch.innocents(), sketch.innocents().size() / 2 + dice.below(2));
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
        sketch.keepApart(dice.pick(sketch.innocents()), backdrop.seeming());
        if (!sketch.isAmongCompany()) {
            rivals.forEach(rival -> sketch.keepApart(rival, sketch.crucial()));
        }
        for (Assumption alibi :
                Lists.where(List.of(Assumption.FIGURE, Assumption.CLOCK), backdrop.theory()::contains)) {
            alibi(alibi, meddled.equals(Optional.of(alibi)));
        }
        attend(sketch.killer, backdrop.gathering().place(), backdrop.gathering().span());
        keepSecrets(broken);
        dice.shuffled(sketch.log.witnesses()).forEach(this::keepCompany);
        new RedHerrings(sketch).strew(broken);
        secrets.expose();
        sketch.log.fillDiaries();
        Happening.Death death = sketch.log.death();
        Snag.unless(
                death.done() == death.died() || !sketch.log.isAt(sketch.victim, death.scene(), death.done()),
                "the victim was in");
        new ChangeOfPlan(sketch).spread();
    }

    /** True or false, it may be anyone's, and for any part of the evening that looks as if it matters. */
    private void alibi(Assumption kind, boolean meddled) {
        Appearances appearances = new Appearances(sketch);
        Span crucial = sketch.crucial();
        List<Span> times = dice.shuffled(List.of(
                sketch.backdrop.seeming(),
                crucial.length() < 3 ? new Span(crucial.to() - 2, crucial.to()) : crucial,
                new Span(sketch.backdrop.signAt() - 3, sketch.backdrop.signAt() - 1),
                new Span(sketch.backdrop.signAt() - 5, sketch.backdrop.signAt() - 3)));
        for (PersonId who : dice.shuffled(sketch.log.suspects())) {
            for (Span span : times) {
                if (Snag.ifItFits(() -> {
                    Snag.unless(meddled || !sketch.apart(who).overlaps(span.quarters()), "wanted alone");
                    if (kind == Assumption.CLOCK) {
                        appearances.visit(who, span, meddled ? dice.pick(List.of(-3, -2, 2, 3)) : 0);
                    } else {
                        appearances.figure(
                                who,
                                meddled ? dice.pick(Lists.where(sketch.innocents(), other -> !other.equals(who))) : who,
                                span);
                    }
                })) {
                    return;
                }
            }
        }
        throw new Snag("no alibi to assume");
    }

    /** Whoever has been anywhere unseen needs something to own up to, and some others have a secret as well. */
    private void keepSecrets(Assumption broken) {
        if (sketch.rank.isAtLeast(Rank.SERGEANT)) {
            secrets.misleading(dice.pick(Lists.where(
                    sketch.backdrop.theory(),
                    each -> each != broken && each != Assumption.CLOCK && each != Assumption.FIGURE)));
        }
        if (dice.percent(35)) {
            secrets.careless(broken);
        }
        Quarters evening = sketch.log.evening().whole().quarters();
        for (PersonId who : sketch.log.suspects()) {
            boolean hides =
                    who.equals(sketch.killer) || Lists.any(sketch.log.diary(who).stays(), stay -> !stay.isVisible());
            if (hides && !secrets.hasOne(who)) {
                secrets.send(who, evening.without(sketch.backdrop.seeming().quarters()));
            }
        }
        int liars = (sketch.log.suspects().size() * 3 + 4) / 5;
        for (PersonId rival : Claim.both(rivals, dice.shuffled(sketch.innocents()))) {
            if (sketch.log.all(Happening.Slipped.class).size() < liars && !secrets.hasOne(rival)) {
                Snag.ifItFits(() -> secrets.send(
                        rival,
                        rivals.contains(rival) && dice.percent(30)
                                ? sketch.crucial().quarters()
                                : evening.without(sketch.backdrop.seeming().quarters())));
            }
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
