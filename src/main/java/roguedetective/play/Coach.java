package roguedetective.play;

import java.util.List;
import java.util.Optional;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.deduction.Contradiction;
import roguedetective.deduction.Proof;
import roguedetective.evidence.Entry;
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
        return new Lesson(
                "accuse",
                slots.and(
                        "entries",
                        English.and(Lists.map(
                                proof.get().accusation().cited(), entry -> Integer.toString(entry.number())))));
    }
}
