package roguedetective.scheme.surround;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.scheme.stock.Alibis;
import roguedetective.scheme.stock.Appearances;
import roguedetective.scheme.stock.AssumedAlibi;
import roguedetective.scheme.stock.Backdrop;
import roguedetective.scheme.stock.ChangeOfPlan;
import roguedetective.scheme.stock.SecretErrands;
import roguedetective.scheme.stock.Sense;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Snag;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Puts the rest of the village round a killer's plan: its alibis, its secrets, its company and its red herrings. */
public final class Villagefolk {
    private static final int CALLER = 35;
    private static final int LUCKY = 70;

    private final Sketch sketch;
    private final Backdrop backdrop;
    private final Dice dice;
    private final List<PersonId> rivals;

    private Villagefolk(Sketch sketch) {
        this.sketch = sketch;
        backdrop = sketch.backdrop;
        dice = sketch.dice;
        rivals = dice.some(sketch.innocents(), (sketch.innocents().size() + dice.below(3)) / 3);
    }

    /**
     * Finishes the evening.
     *
     * @param broken the assumption that the trick makes false, and then any that an innocent is to
     */
    public static void surround(Sketch sketch, List<Assumption> broken) {
        new Villagefolk(sketch).surround(broken);
    }

    private void surround(List<Assumption> broken) {
        new SceneSetting(sketch).complete();

        broken.stream().skip(1).forEach(kind -> meddle(kind, broken.get(0)));
        // The hardest to find room for come first.
        for (Assumption kind : Lists.where(
                List.of(Assumption.ROAD, Assumption.PAIR, Assumption.CLOCK, Assumption.VOICE, Assumption.FIGURE),
                backdrop::lists)) {
            if (!Lists.any(sketch.alibis(), alibi -> alibi.kind() == kind)) {
                honest(kind);
            }
        }
        if (!sketch.isAmongCompany()) {
            rivals.forEach(rival -> sketch.keepApart(rival, sketch.crucial()));
        }
        lieLow();
        attend(sketch.killer, backdrop.gathering().place(), backdrop.gathering().span());
        Liars liars = new Liars(sketch, rivals);
        liars.choose(broken.get(0));
        new Distances(sketch).sendSomeoneFar();
        dice.shuffled(sketch.log.witnesses()).forEach(this::keepCompany);
        new Giveaways(sketch).leave();
        new FalseAlarms(sketch).raise(broken);
        new RedHerrings(sketch).strew();
        liars.expose();
        sketch.log.fillDiaries();
        liars.idleSight();
        liars.count();
        new Distances(sketch).measure();
        Happening.Death death = sketch.log.death();
        Snag.unless(
                !sketch.players().containsKey(Part.LAYER)
                        || !sketch.log.isAt(sketch.victim, death.scene(), death.done()),
                "the victim was in");
        new ChangeOfPlan(sketch).spread();
        Sense.insist(sketch);
    }

    /** An innocent's meddling makes an alibi for the time that matters, which may fall to the killer by luck. */
    private void meddle(Assumption kind, Assumption trick) {
        boolean lucky = !trick.isAlibi()
                && kind != Assumption.PAIR
                && kind != Assumption.ROAD
                && !Lists.any(
                        sketch.log.diary(sketch.killer).stays(),
                        stay -> stay.isVisible()
                                && stay.span().quarters().overlaps(mattering().quarters()))
                && dice.percent(LUCKY);
        // What undoes a pair or a barred road must be seen beforehand, so neither can come first thing.
        boolean tooEarly = (kind == Assumption.PAIR || kind == Assumption.ROAD)
                && mattering().from() < backdrop.doctor().from();
        for (Span span : List.of(tooEarly ? backdrop.covering() : mattering(), backdrop.covering())) {
            for (PersonId who : Claim.both(lucky ? List.of(sketch.killer) : List.of(), dice.shuffled(rivals))) {
                if (sketch.vouched(who).isEmpty() && Snag.ifItFits(() -> new Alibis(sketch).forged(kind, who, span))) {
                    return;
                }
            }
        }
        throw new Snag("nothing to meddle with");
    }

    private Span mattering() {
        Span crucial = sketch.crucial();
        return crucial.length() < 3
                ? new Span(crucial.to() - 2, crucial.to())
                : new Span(Math.max(1, crucial.from()), crucial.to());
    }

    /** It may be anyone's, and for any time that looks as if it matters. */
    private void honest(Assumption kind) {
        if (kind == Assumption.FIGURE && dice.percent(CALLER) && Snag.ifItFits(this::innocentCaller)) {
            return;
        }
        int signAt = backdrop.signAt();
        List<Span> times = new ArrayList<>(List.of(backdrop.covering()));
        // Each of these would matter if one of the other assumptions fell.
        times.addAll(backdrop.seeming().from() > signAt ? List.of(new Span(signAt - 3, signAt - 1)) : List.of());
        times.addAll(backdrop.lists(Assumption.PRESENT) ? List.of(new Span(1, 4)) : List.of());
        times.addAll(
                backdrop.lists(Assumption.LIFELESS)
                        ? List.of(new Span(backdrop.alarmAt() + 1, backdrop.alarmAt() + 3))
                        : List.of());
        int last = backdrop.doctor().to();
        List<Span> parts =
                List.of(new Span(signAt - 4, signAt - 2), new Span(signAt - 1, signAt + 1), new Span(last, last + 2));
        // Killers come by a clock or a barred road so often through a trick that they have their share already.
        List<PersonId> people = dice.shuffled(
                kind == Assumption.CLOCK || kind == Assumption.ROAD ? sketch.innocents() : sketch.log.suspects());
        people.sort(Comparator.comparingInt(
                who -> Lists.where(sketch.alibis(), alibi -> alibi.people().contains(who))
                        .size()));
        for (List<Span> spans : List.of(times, parts)) {
            for (PersonId who : people) {
                for (Span span : dice.shuffled(spans)) {
                    if (!sketch.apart(who).or(sketch.vouched(who)).overlaps(span.quarters())
                            && Snag.ifItFits(() -> new Alibis(sketch).honest(kind, who, span))) {
                        return;
                    }
                }
            }
        }
        throw new Snag("no alibi to assume: " + kind);
    }

    /** The owner of the coat really did go there, a little before the murder. As often as not it is the scapegoat. */
    private void innocentCaller() {
        int quarter = Math.min(sketch.log.death().done(), backdrop.seeming().to()) - dice.between(1, 2);
        Snag.unless(!sketch.log.isAt(sketch.victim, sketch.found, quarter), "the victim is in");
        boolean framed = dice.percent(50);
        PersonId owner = new SecretErrands(sketch)
                .someoneAt(sketch.found, quarter, who -> !framed || who.equals(sketch.scapegoat));
        new Appearances(sketch).caller(owner, owner, quarter);
    }

    /** Whoever is supposed to be somewhere else takes care not to be seen meanwhile. */
    private void lieLow() {
        for (AssumedAlibi alibi : Lists.where(sketch.alibis(), AssumedAlibi::forged)) {
            for (PersonId who : Lists.where(
                    alibi.people(),
                    each -> alibi.kind() != Assumption.FIGURE
                            && (alibi.kind() != Assumption.CLOCK || each.equals(sketch.killer)))) {
                PlaceId lane = dice.pick(sketch.places(place -> place.kind().equals("lane")));
                Lists.where(sketch.log.evening().quarters(), alibi.span()::contains)
                        .forEach(quarter -> Snag.ifItFits(() -> sketch.sneak(who, lane, quarter)));
            }
        }
    }

    /** Most go to the occasion, and some to the inn before or after. If the deed is done at the occasion, it is thinly attended. */
    private void keepCompany(PersonId who) {
        Stay gathering = backdrop.gathering();
        PlaceId inn = sketch.village.placeOfKind("inn").id();
        boolean doctor = who.equals(sketch.village.doctor().id());
        if (sketch.isAmongCompany() && !rivals.contains(who) && !doctor) {
            attend(who, inn, gathering.span());
        } else if (!doctor || dice.percent(50)) {
            attend(who, gathering.place(), gathering.span());
        }
        boolean apart = !sketch.crucial().quarters().overlaps(gathering.span().quarters());
        if (apart || dice.percent(35)) {
            attend(who, inn, apart ? sketch.crucial() : new Span(1, 4));
        }
    }

    private void attend(PersonId who, PlaceId place, Span span) {
        sketch.log
                .diary(who)
                .longestFree(place, span.quarters().without(sketch.apart(who)).without(sketch.vouched(who)))
                .filter(free -> free.length() > 1)
                .ifPresent(free -> sketch.book(who, place, free, Stay.Manner.OPEN));
    }
}
