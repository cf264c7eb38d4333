package roguedetective.play;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.content.Slots;
import roguedetective.deduction.Contradiction;
import roguedetective.deduction.Explanation;
import roguedetective.deduction.Proof;
import roguedetective.evidence.Background;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Finding;
import roguedetective.grid.Lists;
import roguedetective.village.Village;

/** Says what to try next in the guided case. It goes by what the detective knows, like everything else. */
public final class Coach {
    /** A lesson's key in the help file, with the slots that its wording needs. */
    public record Lesson(String key, Slots slots) {}

    private Coach() {}

    public static Lesson next(View view) {
        Village village = view.village();
        Slots slots = Slots.of("doctor", village.doctor());
        List<Entry> entries = view.casebook().entries();
        if (!view.hasSearched(view.body())) {
            return new Lesson(view.at().stepsTo(view.body()) > 2 ? "walk" : "search", slots);
        }
        if (!view.hasAsked(village.doctor().id(), Topic.General.VICTIM)) {
            return new Lesson("ask", slots);
        }
        List<Contradiction> lies = Contradiction.among(entries, village);
        if (!lies.isEmpty()) {
            Contradiction lie = lies.get(0);
            return new Lesson(
                    "lie",
                    slots.and("who", village.person(lie.speaker()))
                            .and("claim", lie.claim().number())
                            .and("number", lie.evidence().number()));
        }
        Optional<Proof> proof = view.solver().prove(entries);
        if (proof.isEmpty() || !Lists.any(entries, Entry::heldBack)) {
            return new Lesson("leads", slots);
        }
        List<Entry> cited = proof.get().accusation().cited();
        Explanation explanation = new Explanation(village, view.assets());
        String why = String.join(
                " ",
                Lists.map(
                        Lists.where(proof.get().steps(), step -> !step.entries().isEmpty()),
                        step -> "[" + numbers(step.entries(), fact -> true) + "] " + explanation.conclusion(step)));
        Predicate<Fact> means = fact -> fact instanceof Finding.WeaponFound || fact instanceof Background.Access;
        Predicate<Fact> motive = fact -> fact instanceof Background.Motive;
        return new Lesson(
                "accuse",
                slots.and("means", numbers(cited, means))
                        .and("motive", numbers(cited, motive))
                        .and("rest", numbers(cited, means.or(motive).negate()))
                        .and("why", why));
    }

    private static String numbers(List<Entry> entries, Predicate<Fact> fits) {
        return String.join(
                ", ",
                Lists.map(
                        Lists.where(entries, entry -> fits.test(entry.fact())),
                        entry -> Integer.toString(entry.number())));
    }
}
