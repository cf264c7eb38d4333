package roguedetective.deduction;

import java.util.List;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Background;
import roguedetective.evidence.Finding;
import roguedetective.evidence.Noted;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Tests an accusation on the cited entries, and on whatever discredits them. There is no answer key: whatever establishes a count will do. */
public final class Court {
    /** What must be shown. */
    public enum Count {
        MEANS,
        MOTIVE,
        OPPORTUNITY
    }

    /** Whether a count is made out, what the defence said to it, and why it is or is not. */
    public record Ruling(Count count, boolean proved, List<String> objections, String reason) {}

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

    public List<Ruling> hear(Accusation accusation) {
        Slots slots = Slots.of("who", village.person(accusation.accused()))
                .and("victim", village.victim())
                .and("thing", accusation.weapon())
                .and("motive", accusation.motive());
        return List.of(
                rule(Count.MEANS, means(accusation), List.of(), slots),
                rule(Count.MOTIVE, motive(accusation), List.of(), slots),
                opportunity(accusation, slots));
    }

    private Ruling rule(Count count, String finding, List<String> objections, Slots slots) {
        return new Ruling(
                count, finding.equals("proved"), objections, words.say(English.key(count) + "." + finding, slots));
    }

    private static String means(Accusation accusation) {
        var found = Lists.first(
                Noted.facts(accusation.cited(), Finding.WeaponFound.class),
                each -> each.thing().equals(accusation.weapon()));
        var access = Lists.first(
                Noted.facts(accusation.cited(), Background.Access.class),
                each -> each.thing().equals(accusation.weapon()));
        if (found.isEmpty()) {
            return "unidentified";
        }
        if (!found.get().used()) {
            return "clean";
        }
        return access.isEmpty()
                ? "noAccess"
                : access.get().about().contains(accusation.accused()) ? "proved" : "excluded";
    }

    private static String motive(Accusation accusation) {
        var own = Lists.where(
                Noted.facts(accusation.cited(), Background.Motive.class),
                motive -> motive.who().equals(accusation.accused()));
        return own.isEmpty()
                ? "none"
                : Lists.any(own, motive -> motive.name().equals(accusation.motive())) ? "proved" : "other";
    }

    /** The defence speaks only against a case that seems made: it would not mend one that is not. */
    private Ruling opportunity(Accusation accusation, Slots slots) {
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

    private String whoIsLeft(Accusation accusation, Reasoning reasoning, Slots slots) {
        List<PersonId> others = reasoning.remaining();
        if (!others.remove(accusation.accused())) {
            Lists.first(
                            reasoning.steps(),
                            step -> step.quarters() != 0 && step.people().contains(accusation.accused()))
                    .ifPresentOrElse(
                            step -> slots.and("entries", Explanation.numbers(step.entries())),
                            () -> slots.and("entries", ""));
            return reasoning.quarters() == 0 ? "noTime" : "cleared";
        }
        slots.and(
                        "people",
                        English.or(Lists.map(
                                others, person -> village.person(person).name())))
                .and("times", Explanation.times(reasoning.quarters()));
        if (others.isEmpty()) {
            return "proved";
        }
        if (reasoning.scene == null) {
            return "noScene";
        }
        if (Lists.any(
                reasoning.steps(),
                step -> step.technique() == Technique.FALSE_ALIBI
                        && others.contains(step.people().get(1)))) {
            return "loyal";
        }
        return Integer.bitCount(reasoning.quarters()) > 1 ? "vague" : "others";
    }
}
