package roguedetective.classic.solver;

import java.util.List;
import roguedetective.casefile.Hearing;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.technique.Reasoning;
import roguedetective.classic.technique.Technique;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Tests an accusation on the cited entries, and on whatever discredits them. There is no answer key: whatever establishes a count will do. */
public final class Court {
    /** What the court makes of one count. Each has its wording in the court's file. */
    private enum Result {
        PROVED("proved"),
        UNIDENTIFIED("unidentified"),
        CLEAN("clean"),
        NO_ACCESS("noAccess"),
        EXCLUDED("excluded"),
        NO_MOTIVE("none"),
        OTHER_MOTIVE("other"),
        NO_TIME("noTime"),
        CLEARED("cleared"),
        NO_SCENE("noScene"),
        LOYAL("loyal"),
        VAGUE("vague"),
        OTHERS("others");

        final String key;

        Result(String key) {
            this.key = key;
        }
    }

    /** What must be shown. */
    private enum Count {
        MEANS,
        MOTIVE,
        OPPORTUNITY
    }

    private final Village village;
    private final Solver solver;
    private final Defence defence;
    private final Phrases words;

    public Court(Village village, Solver solver, Defence defence, Assets assets) {
        this.defence = defence;
        this.village = village;
        this.solver = solver;
        words = assets.phrases("court");
    }

    /** Opportunity and one more count convict. */
    public Hearing hear(Accusation accusation) {
        Slots slots = Slots.of("who", village.person(accusation.accused()))
                .and("victim", village.victim())
                .and("thing", accusation.weapon())
                .and("motive", accusation.motive());
        Hearing.Ruling means = rule(Count.MEANS, means(accusation), List.of(), slots);
        Hearing.Ruling motive = rule(Count.MOTIVE, motive(accusation), List.of(), slots);
        Hearing.Ruling opportunity = opportunity(accusation, slots);
        return new Hearing(
                opportunity.proved() && (means.proved() || motive.proved()), List.of(means, motive, opportunity));
    }

    private Hearing.Ruling rule(Count count, Result result, List<String> objections, Slots slots) {
        return new Hearing.Ruling(
                result == Result.PROVED, objections, words.say(English.key(count) + "." + result.key, slots));
    }

    private static Result means(Accusation accusation) {
        var found = Lists.first(
                Noted.facts(accusation.cited(), Finding.WeaponFound.class),
                each -> each.thing().equals(accusation.weapon()));
        var access = Lists.first(
                Noted.facts(accusation.cited(), Background.Access.class),
                each -> each.thing().equals(accusation.weapon()));
        if (found.isEmpty()) {
            return Result.UNIDENTIFIED;
        }
        if (!found.get().used()) {
            return Result.CLEAN;
        }
        return access.isEmpty()
                ? Result.NO_ACCESS
                : access.get().about().contains(accusation.accused()) ? Result.PROVED : Result.EXCLUDED;
    }

    private static Result motive(Accusation accusation) {
        var own = Lists.where(
                Noted.facts(accusation.cited(), Background.Motive.class),
                motive -> motive.who().equals(accusation.accused()));
        return own.isEmpty()
                ? Result.NO_MOTIVE
                : Lists.any(own, motive -> motive.name().equals(accusation.motive()))
                        ? Result.PROVED
                        : Result.OTHER_MOTIVE;
    }

    /** The defence speaks only against a case that seems made: it would not mend one that is not. */
    private Hearing.Ruling opportunity(Accusation accusation, Slots slots) {
        Reasoning heard = solver.reason(accusation.cited());
        if (!heard.leavesOnly(accusation.accused())) {
            return rule(Count.OPPORTUNITY, whoIsLeft(accusation, heard, slots), List.of(), slots);
        }
        Reasoning doubted = solver.reason(defence.withDoubts(accusation.cited()));
        List<String> objections = Lists.map(
                defence.objections(heard, doubted),
                objection -> words.say(
                        "defence." + objection.key(),
                        Slots.of("entries", Explanation.numbers(objection.against()))
                                .and("note", objection.doubt().note())));
        return rule(Count.OPPORTUNITY, whoIsLeft(accusation, doubted, slots), objections, slots);
    }

    private Result whoIsLeft(Accusation accusation, Reasoning reasoning, Slots slots) {
        List<PersonId> others = reasoning.remaining();
        if (!others.remove(accusation.accused())) {
            Lists.first(
                            reasoning.steps(),
                            step -> !step.quarters().isEmpty() && step.people().contains(accusation.accused()))
                    .ifPresentOrElse(
                            step -> slots.and("entries", Explanation.numbers(step.entries())),
                            () -> slots.and("entries", ""));
            return reasoning.quarters().isEmpty() ? Result.NO_TIME : Result.CLEARED;
        }
        slots.and(
                        "people",
                        English.or(Lists.map(
                                others, person -> village.person(person).name())))
                .and("times", Explanation.times(reasoning.quarters()));
        if (others.isEmpty()) {
            return Result.PROVED;
        }
        if (!reasoning.knowsTheScene()) {
            return Result.NO_SCENE;
        }
        if (Lists.any(
                reasoning.steps(),
                step -> step.technique() == Technique.FALSE_ALIBI
                        && others.contains(step.people().get(1)))) {
            return Result.LOYAL;
        }
        return reasoning.quarters().count() > 1 ? Result.VAGUE : Result.OTHERS;
    }
}
