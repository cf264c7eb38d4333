package roguedetective.scheme.court;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import roguedetective.casefile.Argument;
import roguedetective.casefile.Gathering;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Tidings;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Absence;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Grounds;
import roguedetective.reasoning.Link;
import roguedetective.reasoning.Reasoner;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Supposed;
import roguedetective.reasoning.Techniques;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** What anyone would say if accused, given this casebook. An innocent says just the same, and cannot be answered. */
record Objections(Casework work, Slate slate, Casebook casebook, Phrases words) {
    List<Gathering.Objection> of(PersonId accused) {
        List<PersonId> rivals = Lists.where(slate.suspects(), who -> !who.equals(accused));
        rivals.sort(Comparator.comparingInt(
                who -> slate.clearing(who).map(step -> dullness(who, step)).orElse(0)));
        // Someone whom it takes more than may be cited to clear is no fair question.
        Predicate<PersonId> fair =
                who -> slate.clearing(who).isEmpty() || answer(who).isPresent();
        PersonId likeliest = Lists.first(rivals, fair).orElse(rivals.get(0));
        return List.of(rival(accused, likeliest), reason(accused), link(accused));
    }

    /** After anyone who is not ruled out comes whoever only the story clears, then one who is tied to the murder too or was Dunn's choice, and last one with an alibi. */
    private int dullness(PersonId who, Derived<Conclusion.Cleared> clearing) {
        if (Lists.any(
                slate.noted(Tidings.Inkling.class), act -> clearing.entries().contains(act.number()))) {
            return 1;
        }
        return who.equals(work.scenario().suspected())
                        || Lists.any(Link.of(who, slate), link -> link.kind() == Link.Kind.OWNED)
                ? 2
                : Techniques.isAlibi(clearing) ? 4 : 3;
    }

    static Optional<Cited<Ways.Stake>> motive(PersonId accused, Slate slate) {
        return Lists.first(
                slate.noted(Ways.Stake.class), entry -> entry.claim().who().equals(accused));
    }

    /** The last, for to have ruled out the rest is not yet to have laid a finger on them. */
    private Gathering.Objection link(PersonId accused) {
        List<Link> links = Link.of(accused, slate);
        Slots slots = slots(accused, accused);
        Function<List<Integer>, Optional<Link>> shown = cited -> Lists.first(
                links,
                link -> Lists.any(
                        link.shown(),
                        entry -> cited.contains(entry.number())
                                && (entry.isBy(accused)
                                        || entry.claim().about().contains(accused)
                                        || entry.claim() instanceof Ways.Privy
                                        || entry.claim() instanceof Timing.Fleeting)));
        return new Gathering.Objection(
                protest(accused, "link", 2, slots),
                words.part("link.wants", slots),
                cited -> shown.apply(cited).isPresent(),
                Lists.first(links, any -> true).map(link -> Lists.map(link.shown(), Cited::number)),
                cited -> clinch(shown.apply(cited).orElseThrow(), slots),
                cited -> words.say("link.missed", slots),
                words.say("link.gap", slots),
                Optional.empty());
    }

    private String clinch(Link link, Slots slots) {
        Claim claim = link.shown().get(0).claim();
        if (link.guilty().conclusion() instanceof Conclusion.Visit visit) {
            slots.and("place", work.brief().village().place(visit.place()));
        }
        if (link.guilty().conclusion() instanceof Conclusion.Uses uses) {
            slots.and("object", uses.thing());
        }
        claim.times().ifPresent(span -> slots.and("time", work.brief().evening().clock(span.from())));
        Lists.first(claim.things(), any -> true)
                .ifPresent(thing -> slots.and("thing", thing).and("name", thing.name()));
        return words.say("link." + English.key(link.kind()), work.turn(), slots);
    }

    private Gathering.Objection reason(PersonId accused) {
        PersonId target = slate.playerOf(Part.TARGET).orElse(slate.victim());
        Optional<Integer> stake = motive(accused, slate).map(Cited::number);
        // A stake is only gossip, until the news is set beside it.
        Optional<List<Integer>> answer = stake.flatMap(number ->
                Lists.first(slate.noted(Tidings.News.class), any -> true).map(news -> List.of(number, news.number())));
        Slots slots = slots(accused, target);
        motive(accused, slate)
                .ifPresent(entry -> slots.and("thing", entry.claim().stake()));
        return new Gathering.Objection(
                protest(accused, "motive", 1, slots(accused, target).and("victim", work.named(target))),
                words.part("motive.wants", slots),
                cited -> answer.filter(cited::containsAll).isPresent(),
                answer,
                cited -> words.say("motive.met", work.turn(), slots),
                cited -> words.say(
                        stake.filter(cited::contains).isPresent() ? "motive.missed.half" : "motive.missed", slots),
                words.say("motive.gap", slots),
                Optional.empty());
    }

    /** In the accused's own voice. */
    private String protest(PersonId accused, String key, int nth, Slots slots) {
        String text = work.assets()
                .manner(work.brief().village().person(accused).voice())
                .say(key, work.turn() + nth, slots);
        return words.say(
                "protests",
                work.turn() + nth,
                work.slots().and("who", work.named(accused)).and("text", text));
    }

    private Gathering.Objection rival(PersonId accused, PersonId other) {
        Slots slots = slots(accused, other);
        return new Gathering.Objection(
                protest(accused, "rival", 0, slots),
                words.part("rival.wants", slots),
                cited -> clearing(other, cited).isPresent(),
                answer(other),
                cited -> words.say(
                        "rival.met",
                        work.turn(),
                        slots.and(
                                "reason",
                                work.explainer(casebook)
                                        .clearing(clearing(other, cited).orElseThrow(), slate))),
                cited -> shortfall(other, cited, slots),
                words.say(work.hasTurned(casebook) ? "rival.gap" : "rival.untrusted", slots),
                Optional.of(other));
    }

    private Optional<List<Integer>> answer(PersonId who) {
        return slate.clearing(who)
                .map(step -> Reasoner.fewest(
                        List.copyOf(step.entries()), some -> clearing(who, some).isPresent()))
                .filter(cited -> cited.size() <= Argument.MOST_CITED);
    }

    /** What these entries leave open, by the casebook alone. */
    private String shortfall(PersonId who, List<Integer> cited, Slots slots) {
        if (!work.hasTurned(casebook) && slate.clearing(who).isEmpty()) {
            return words.say("rival.missed.untrusted", slots);
        }
        if (Lists.any(
                slate.noted(Ways.Stake.class),
                stake -> cited.contains(stake.number()) && stake.claim().who().equals(who))) {
            return words.say("rival.missed.motive", slots);
        }
        if (isHalfAnArgument(who, cited)) {
            return words.say("rival.missed.half", slots);
        }
        Slate heard = heard(who, cited);
        Optional<Span> window = heard.between(Conclusion.Limit.DONE_FROM, Conclusion.Limit.DONE_BY);
        Optional<PlaceId> scene = heard.stand();
        if (scene.isEmpty()
                && Lists.any(
                        heard.all(Conclusion.Present.class),
                        step -> step.conclusion().who().equals(who))) {
            return words.say("rival.missed.place", slots);
        }
        if (Lists.any(
                heard.all(Conclusion.Present.class),
                step -> step.conclusion().who().equals(who)
                        && scene.equals(Optional.of(step.conclusion().place()))
                        && window.filter(span -> span.quarters()
                                        .overlaps(step.conclusion().span().quarters()))
                                .isPresent())) {
            return words.say("rival.missed.there", slots);
        }
        Quarters away = scene.stream()
                .flatMap(place -> Absence.of(who, place, heard).stream())
                .map(Absence::quarters)
                .reduce(Quarters.NONE, Quarters::or);
        Quarters free = window.map(span -> span.quarters().without(away)).orElse(Quarters.NONE);
        if (!away.isEmpty() && !free.isEmpty()) {
            return words.say(
                    "rival.missed.time",
                    slots.and("time", work.brief().evening().clock(free.first())));
        }
        List<Cited<?>> entries = Lists.where(Cited.all(casebook.entries()), entry -> cited.contains(entry.number()));
        String fault = Lists.any(entries, entry -> entry.claim() instanceof Whereabouts.Callers)
                ? "count"
                : Lists.any(entries, entry -> entry.isBy(who) && entry.claim().matter() == Matter.ACCOUNT)
                        ? "own"
                        : Lists.any(
                                        entries,
                                        entry -> entry.isBy(who)
                                                || entry.claim().about().contains(who))
                                ? "idle"
                                : "beside";
        return words.say("rival.missed." + fault, slots);
    }

    /** Whether one more entry would finish it. An alibi with a hole is better answered by naming the hole. */
    private boolean isHalfAnArgument(PersonId who, List<Integer> cited) {
        return Lists.any(
                Lists.map(Cited.all(casebook.entries()), Cited::number),
                more -> clearing(who, Claim.both(cited, List.of(more)))
                                .filter(step -> !Techniques.isAlibi(step))
                                .isPresent()
                        && clearing(who, List.of(more)).isEmpty());
    }

    private Optional<Derived<Conclusion.Cleared>> clearing(PersonId who, List<Integer> cited) {
        return heard(who, cited).clearing(who);
    }

    /**
     * The whole casebook may say when, where and how it was done. But each step that is about this person must be
     * taken from something cited: from an entry that names them, if it has one. What Dunn made of a thing need not be
     * cited once he has been shown wrong, so long as something about that thing is.
     */
    private Slate heard(PersonId who, List<Integer> cited) {
        List<Cited<?>> entries = Cited.all(casebook.entries());
        List<Thing> raised = entries.stream()
                .filter(entry -> cited.contains(entry.number()))
                .flatMap(entry -> entry.claim().things().stream())
                .toList();
        return work.reasoner().reason(entries, work.supposed(casebook), step -> {
            List<Grounds> all = Lists.where(step.from(), Cited.class::isInstance);
            List<Grounds> naming = Lists.where(
                    all,
                    grounds -> grounds instanceof Cited<?> entry
                            && entry.claim().about().contains(who));
            return !step.conclusion().bearsOn(who)
                    || all.isEmpty()
                    || !Collections.disjoint(Derived.entriesUnder(naming.isEmpty() ? all : naming), cited)
                    || (Lists.any(step.from(), grounds -> grounds instanceof Supposed supposed && !supposed.holds())
                            && Lists.any(naming, grounds -> isGivenOf(raised, grounds)));
        });
    }

    private boolean isGivenOf(List<Thing> things, Grounds grounds) {
        return grounds instanceof Cited<?> entry
                && work.isGiven(entry)
                && !Collections.disjoint(entry.claim().things(), things);
    }

    private Slots slots(PersonId accused, PersonId other) {
        return work.slots().and("who", work.named(accused)).and("other", work.named(other));
    }
}
