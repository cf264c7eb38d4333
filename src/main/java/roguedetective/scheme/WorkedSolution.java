package roguedetective.scheme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Reasoner;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Supposed;
import roguedetective.reasoning.Techniques;
import roguedetective.scheme.court.Casework;
import roguedetective.scheme.court.Explainer;
import roguedetective.scheme.edit.Puzzle;
import roguedetective.scheme.stored.TrickCase;

/** The proof of a case from its clues: what brings each false assumption down, and what then clears each innocent. */
final class WorkedSolution {
    private final TrickCase dealt;
    private final Casework work;
    private final List<Slate> turns = new ArrayList<>();
    private final Slate truth;
    private final List<Derived<Conclusion.Cleared>> clearings;

    WorkedSolution(TrickCase dealt, Casework work) {
        this(dealt, work, dealt.cited());
    }

    private WorkedSolution(TrickCase dealt, Casework work, List<Cited<?>> all) {
        this.dealt = dealt;
        this.work = work;
        for (Assumption broken : dealt.solution().broken()) {
            List<Cited<?>> early = Lists.where(
                    all,
                    entry -> !turns.isEmpty()
                            || !dealt.clues().get(entry.number() - 1).outlet().isLate());
            List<Cited<?>> oddity = work.reasoner()
                    .oddity(early, work::isGiven, broken)
                    .or(() -> work.reasoner().oddity(all, work::isGiven, broken))
                    .orElseThrow();
            turns.add(work.reasoner()
                    .reason(Claim.both(Lists.where(all, work::isGiven), oddity), Supposed.only(broken)));
        }
        truth = puzzle().seenThrough(all);
        // One stroke that clears several is the better telling.
        Slate swept = work.reasoner()
                .reason(
                        all,
                        Supposed.all(
                                dealt.scenario().assumptions(), dealt.solution().broken()),
                        step -> !step.rule().isTechnique()
                                || Techniques.isSweeping(step.rule())
                                || !(step.conclusion() instanceof Conclusion.Absent
                                        || step.conclusion() instanceof Conclusion.DidNot));
        clearings = Lists.map(
                truth.all(Conclusion.Cleared.class),
                step -> swept.clearing(step.conclusion().who())
                        .filter(other -> Lists.any(other.steps(), each -> Techniques.isSweeping(each.rule())))
                        .orElse(step));
    }

    /** The proof from this casebook's own entries, if they hold one, so that it rests on nothing unmet. */
    WorkedSolution asFoundIn(Casebook casebook) {
        List<Cited<?>> had = Lists.where(dealt.cited(), isIn(casebook));
        return puzzle().isProvedBy(had) ? new WorkedSolution(dealt, work, had) : this;
    }

    private Predicate<Cited<?>> isIn(Casebook casebook) {
        return entry -> casebook.has(dealt.clues().get(entry.number() - 1).evidence());
    }

    Puzzle puzzle() {
        return new Puzzle(
                work.reasoner(),
                dealt.scenario().assumptions(),
                dealt.solution().broken(),
                dealt.solution().killer(),
                work::isGiven);
    }

    Slate truth() {
        return truth;
    }

    /** Each contradiction, and then each clearing. */
    List<Derived<?>> ends() {
        return Claim.both(Lists.map(turns, turn -> turn.absurdity().orElseThrow()), List.copyOf(clearings));
    }

    /** By their place among the clues, from 1. */
    Set<Integer> cited() {
        return Derived.entriesUnder(List.copyOf(ends()));
    }

    List<String> prose() {
        Phrases reasons = work.assets().phrases("cases/reasons");
        Explainer explainer = explainer();
        List<String> prose = new ArrayList<>();
        for (Assumption broken : dealt.solution().broken()) {
            int number = dealt.scenario().assumptions().indexOf(broken) + 1;
            prose.add(reasons.say(
                            "turn", Slots.of("number", number).and("text", explainer.oddity(turns.get(prose.size()))))
                    + " " + dealt.scenario().theory().get(number - 1).rewritten());
        }
        truth.scene()
                .map(scene -> explainer.account(scene, step -> true, truth))
                .filter(text -> !Lists.any(prose, said -> said.contains(text)))
                .ifPresent(prose::add);
        Map<String, List<String>> cleared = new LinkedHashMap<>();
        for (Derived<Conclusion.Cleared> step : clearings) {
            cleared.computeIfAbsent(explainer.clearing(step, truth), text -> new ArrayList<>())
                    .add(work.brief().village().person(step.conclusion().who()).first());
        }
        // An argument that differs only in the name is given once.
        Map<String, List<String>> alike = new LinkedHashMap<>();
        Map<String, String> told = new HashMap<>();
        cleared.forEach((text, names) -> {
            String form = text.replace(names.get(0), "").replaceAll("\\b(his|her|their)\\b", "");
            String first = reasons.say(
                    "cleared", Slots.of("people", String.join(", nor ", names)).and("text", text));
            if (told.putIfAbsent(form, first) == null) {
                alike.put(first, new ArrayList<>());
            } else {
                Objects.requireNonNull(alike.get(told.get(form))).addAll(names);
            }
        });
        alike.forEach((text, rest) -> prose.add(
                rest.isEmpty() ? text : text + " " + reasons.say("likewise", Slots.of("people", English.or(rest)))));
        prose.add(
                reasons.say("left", Slots.of("who", work.named(dealt.solution().killer()))));
        return prose;
    }

    /** The fewest entries that the casebook would have needed besides its own. */
    List<String> missed(Casebook casebook) {
        Phrases reasons = work.assets().phrases("cases/reasons");
        Predicate<Cited<?>> known = isIn(casebook);
        List<Cited<?>> had = Lists.where(dealt.cited(), known);
        List<Cited<?>> needed = Reasoner.fewest(
                Lists.where(dealt.cited(), known.negate()), more -> puzzle().isProvedBy(Claim.both(had, more)));
        return needed.isEmpty()
                ? List.of(reasons.say("missed.nothing"))
                : Lists.map(
                        needed,
                        entry -> reasons.say(
                                "missed",
                                Slots.of(
                                        "note",
                                        dealt.clues().get(entry.number() - 1).note())));
    }

    Explainer explainer() {
        return new Explainer(
                work.brief(),
                work.assets(),
                number -> dealt.clues().get(number - 1).note());
    }
}
