package roguedetective.scheme.court;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import roguedetective.casefile.Brief;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Span;
import roguedetective.evidence.Terms;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Ways;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Grounds;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Supposed;
import roguedetective.reasoning.Techniques;
import roguedetective.village.Village;

/**
 * Puts the reasoner's steps into words.
 *
 * @param notes the note of each entry, by its number
 */
public record Explainer(Brief brief, Assets assets, IntFunction<String> notes) {
    /** A sentence for each step that leads to a conclusion, or for as much of it as fits. */
    public String account(Derived<?> end, Predicate<Derived<?>> fits, Slate slate) {
        List<String> clauses = Lists.where(end.steps(), fits).stream()
                .flatMap(step -> clause(step, slate).stream())
                .distinct()
                .toList();
        // One step may quote in full what an earlier one quoted in part.
        return String.join(
                " ",
                Lists.map(
                        Lists.where(
                                clauses,
                                clause ->
                                        !Lists.any(clauses, other -> !other.equals(clause) && other.contains(clause))),
                        clause -> English.capital(clause) + (clause.endsWith(".") ? "" : ".")));
    }

    /** Why the assumption cannot stand. That each suspect was kept away is said once, if it is said of them all. */
    public String oddity(Slate slate) {
        Derived<Conclusion.Absurd> absurd = slate.absurdity().orElseThrow();
        boolean ofTimes =
                absurd.from().get(0) instanceof Derived<?> first && first.conclusion() instanceof Conclusion.Bound;
        return account(
                absurd,
                step -> step.conclusion() instanceof Conclusion.DidNot didNot
                        ? didNot.part() != Part.DEED && didNot.part() != Part.DYING
                        : ofTimes || step.rule().isTechnique() || !(step.conclusion() instanceof Conclusion.Bound),
                slate);
    }

    /** What is said of this person in clearing them, and nothing of how the time and the place are known. */
    public String clearing(Derived<Conclusion.Cleared> cleared, Slate slate) {
        return account(
                cleared, step -> step.conclusion().bearsOn(cleared.conclusion().who()), slate);
    }

    /** Empty for a step that goes without saying. */
    public Optional<String> clause(Derived<?> step, Slate slate) {
        Phrases reasons = assets.phrases("cases/reasons");
        String key = step.rule().name() + "." + kind(step.conclusion()) + variant(step, slate);
        return reasons.has(key)
                ? Optional.of(slots(step, slate, reasons)
                        .fillPart(Dice.of(brief.seed() + key).pick(reasons.all(key))))
                : Optional.empty();
    }

    private static String kind(Conclusion conclusion) {
        return conclusion instanceof Conclusion.Bound bound
                ? English.key(bound.limit())
                : English.key(conclusion.getClass());
    }

    private String variant(Derived<?> step, Slate slate) {
        if (Techniques.isSweeping(step.rule())
                && step.conclusion().bearsOn(brief.village().victim().id())) {
            return ".victim";
        }
        if (step.rule().name().equals("deed_and_death")
                && !slate.isGranted(Assumption.PRESENT)
                && Lists.any(step.steps(), each -> each.from().contains(new Supposed(Assumption.PRESENT, true)))) {
            return ".present";
        }
        if (step.conclusion() instanceof Conclusion.Present
                && Lists.any(
                        step.from(),
                        grounds -> grounds instanceof Cited<?> entry
                                && entry.claim() instanceof Ways.Had had
                                && had.about().size() > 1)) {
            return ".shared";
        }
        for (Grounds grounds : step.from()) {
            if (step.conclusion() instanceof Conclusion.Absurd
                    && grounds instanceof Derived<?> earlier
                    && earlier.conclusion() instanceof Conclusion.Absent) {
                return ".absent";
            }
            if (grounds instanceof Derived<?> earlier && earlier.conclusion() instanceof Conclusion.Visit visit) {
                return step.rule().isTechnique()
                                || visit.throughout()
                                || visit.span().length() == 1
                        ? ""
                        : ".within";
            }
            if (grounds instanceof Supposed supposed
                    && (supposed.assumption() == Assumption.MEANT || supposed.assumption() == Assumption.ESCAPED)
                    && step.conclusion() instanceof Conclusion.DidNot) {
                boolean meant = supposed.holds() == (supposed.assumption() == Assumption.MEANT);
                return meant
                        ? ".unaware"
                        : !cites(step, Ways.Swap.class)
                                ? ""
                                : Lists.any(step.from(), Derived.class::isInstance) ? ".overheard" : ".target";
            }
            if (grounds instanceof Supposed
                    && step.rule().name().equals("as_assumed")
                    && step.conclusion() instanceof Conclusion.DidNot) {
                return ".owner";
            }
        }
        return "";
    }

    private static boolean cites(Derived<?> step, Class<? extends Claim> kind) {
        return Lists.any(step.from(), grounds -> grounds instanceof Cited<?> entry && kind.isInstance(entry.claim()));
    }

    private Slots slots(Derived<?> step, Slate slate, Phrases reasons) {
        Terms terms = Terms.brief(brief.village(), brief.evening(), assets);
        Slots slots = Slots.of("victim", terms.person(slate.victim()));
        slate.noted(Traces.Body.class)
                .forEach(body -> slots.and("weapon", body.claim().weapon()));
        List<Conclusion> told = new ArrayList<>();
        List<Thing> things = new ArrayList<>();
        List<String> quoted = new ArrayList<>();
        List<String> callers = new ArrayList<>();
        for (Grounds grounds : step.from()) {
            if (grounds instanceof Cited<?> entry) {
                things.addAll(entry.claim().things());
                quoted.add(notes.apply(entry.number()));
            } else if (grounds instanceof Derived<?> earlier
                    && earlier.conclusion() instanceof Conclusion.Visit visit) {
                told.add(visit);
            } else if (grounds instanceof Derived<?> earlier && earlier.conclusion() instanceof Conclusion.Came came) {
                callers.add(brief.village().person(came.who()).first());
            }
        }
        Lists.first(things, any -> true)
                .ifPresent(thing -> slots.and("thing", thing).and("name", thing.name()));
        Lists.first(
                        step.conclusion() instanceof Conclusion.Absurd
                                ? assets.file("cases/telltales")
                                        .get("telltales")
                                        .items()
                                : List.of(),
                        row -> things.contains(new Thing(row.text("thing"))))
                .ifPresent(row -> slots.and("means", slots.fill(row.text("means"))));
        Lists.first(step.from(), Cited.class::isInstance)
                .flatMap(entry -> ((Cited<?>) entry).by())
                .ifPresent(speaker -> slots.and("witness", terms.person(speaker)));
        Lists.first(quoted, any -> true).ifPresent(note -> slots.and("act", note));
        slots.and("notes", String.join(" ", quoted)).and("people", callers.isEmpty() ? "" : English.and(callers));
        told.add(step.conclusion());
        told.forEach(conclusion -> describe(conclusion, slots, terms, reasons));
        return slots;
    }

    private void describe(Conclusion conclusion, Slots slots, Terms terms, Phrases reasons) {
        Evening evening = brief.evening();
        Village village = brief.village();
        if (conclusion instanceof Conclusion.Bound bound) {
            slots.and("time", evening.clock(bound.quarter()));
        } else if (conclusion instanceof Conclusion.Dated dated) {
            slots.and("time", evening.clock(dated.quarter()));
        } else if (conclusion instanceof Conclusion.DiedAt scene) {
            slots.and("place", village.place(scene.place()));
        } else if (conclusion instanceof Conclusion.Present there) {
            slots.and("who", terms.person(there.who()))
                    .and("place", village.place(there.place()))
                    .and("when", evening.words(there.span()));
        } else if (conclusion instanceof Conclusion.Absent away) {
            Span span = away.quarters().and(evening.whole().quarters()).runs().stream()
                    .findFirst()
                    .orElse(evening.whole());
            slots.and("who", terms.person(away.who()))
                    .and("place", village.place(away.place()))
                    .and("when", evening.words(span));
        } else if (conclusion instanceof Conclusion.Visit visit) {
            slots.and("part", reasons.part("part." + English.key(visit.part())))
                    .and("place", village.place(visit.place()))
                    .and("when", evening.words(visit.span()));
        } else if (conclusion instanceof Conclusion.DidNot didNot) {
            slots.and("part", reasons.part("part." + English.key(didNot.part())))
                    .and("who", terms.person(didNot.who()));
        }
    }
}
