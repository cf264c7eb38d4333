package roguedetective.scheme.court;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Argument;
import roguedetective.casefile.Gathering;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Flaw;
import roguedetective.reasoning.Grounds;
import roguedetective.reasoning.Reasoner;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Techniques;
import roguedetective.village.PersonId;

/** What anyone would say if accused, given this casebook. An innocent says just the same, and cannot be answered. */
record Objections(Casework work, Slate slate, Casebook casebook, Phrases words) {
    List<Gathering.Objection> of(PersonId accused) {
        List<PersonId> rivals = Lists.where(slate.suspects(), who -> !who.equals(accused));
        // Anyone who is not ruled out comes first, and then those whom it took more than an alibi to rule out.
        rivals.sort(Comparator.comparingInt(who -> slate.clearing(who)
                .map(step -> Techniques.isAlibi(step) ? 2 : 1)
                .orElse(0)));
        boolean motiveInDoubt = slate.fallen(Assumption.MEANT).isPresent()
                || motive(accused, slate).isEmpty();
        return List.of(
                alibi(accused),
                rival(accused, rivals.get(0), 0),
                motiveInDoubt ? reason(accused) : rival(accused, rivals.get(1), 1));
    }

    /** Their stake in the death of whoever was meant. */
    static Optional<Cited<Ways.Stake>> motive(PersonId accused, Slate slate) {
        PersonId target = slate.playerOf(Part.TARGET).orElse(slate.victim());
        return Lists.first(
                slate.noted(Ways.Stake.class),
                entry -> entry.claim().who().equals(accused)
                        && entry.claim().against().equals(target));
    }

    private Gathering.Objection alibi(PersonId accused) {
        List<Integer> answers = new ArrayList<>();
        Lists.where(Flaw.on(slate), flaw -> flaw.liar().equals(accused))
                .forEach(flaw -> answers.addAll(flaw.entries()));
        Lists.where(
                        slate.noted(Whereabouts.Admission.class),
                        entry -> entry.by().equals(Optional.of(accused)))
                .forEach(entry -> answers.add(entry.number()));
        Slots slots = slots(accused, accused);
        Optional<Whereabouts.Admission> damning = Lists.first(
                        slate.noted(Whereabouts.Admission.class),
                        entry -> entry.by().equals(Optional.of(accused)) && isDamning(entry.claim()))
                .map(Cited::claim);
        damning.ifPresent(owned -> slots.and("place", work.brief().village().place(owned.place()))
                .and("time", work.brief().evening().clock(owned.span().from())));
        return byAnyOf("alibi", damning.isPresent() ? "alibi.damning" : "alibi.met", answers, slots);
    }

    /** Whether it puts them just where the killer must have been. */
    private boolean isDamning(Whereabouts.Admission owned) {
        return slate.first(
                        Conclusion.Visit.class,
                        visit -> slate.has(new Conclusion.Guilty(visit.part()))
                                && visit.place().equals(owned.place())
                                && visit.span().contains(owned.span().from()))
                .isPresent();
    }

    private Gathering.Objection reason(PersonId accused) {
        return byAnyOf(
                "motive",
                "motive.met",
                motive(accused, slate).map(Cited::number).stream().toList(),
                slots(accused, slate.playerOf(Part.TARGET).orElse(slate.victim())));
    }

    private Gathering.Objection byAnyOf(String key, String met, List<Integer> answers, Slots slots) {
        return new Gathering.Objection(
                words.say(key, work.turn(), slots),
                words.part(key + ".wants", slots),
                cited -> !Collections.disjoint(cited, answers),
                Lists.first(answers, any -> true).map(List::of),
                cited -> words.say(met, work.turn(), slots),
                words.say(key + ".gap", slots));
    }

    private Gathering.Objection rival(PersonId accused, PersonId other, int nth) {
        Optional<Derived<Conclusion.Cleared>> clearing = slate.clearing(other);
        Slots slots = slots(accused, other);
        return new Gathering.Objection(
                words.say("rival", work.turn() + nth, slots),
                words.part("rival.wants", slots),
                cited -> clearing(other, cited).isPresent(),
                clearing.map(step -> Reasoner.fewest(
                                List.copyOf(step.entries()),
                                some -> clearing(other, some).isPresent()))
                        .filter(cited -> cited.size() <= Argument.MOST_CITED),
                cited -> words.say(
                        "rival.met",
                        work.turn() + nth,
                        slots.and(
                                "reason",
                                work.explainer().clearing(clearing(other, cited).orElseThrow(), slate))),
                words.say(work.hasTurned(casebook) ? "rival.gap" : "rival.untrusted", slots));
    }

    /**
     * The whole casebook may say when, where and how it was done. But each step that is about this person must be
     * taken from something cited: from an entry that names them, if it has one.
     */
    private Optional<Derived<Conclusion.Cleared>> clearing(PersonId who, List<Integer> cited) {
        return work.reasoner()
                .reason(Cited.all(casebook.entries()), work.supposed(casebook), step -> {
                    List<Grounds> all = Lists.where(step.from(), Cited.class::isInstance);
                    List<Grounds> naming = Lists.where(
                            all,
                            grounds -> grounds instanceof Cited<?> entry
                                    && entry.claim().about().contains(who));
                    return !step.conclusion().bearsOn(who)
                            || all.isEmpty()
                            || !Collections.disjoint(Derived.entriesUnder(naming.isEmpty() ? all : naming), cited);
                })
                .clearing(who);
    }

    private Slots slots(PersonId accused, PersonId other) {
        return work.slots().and("who", work.named(accused)).and("other", work.named(other));
    }
}
