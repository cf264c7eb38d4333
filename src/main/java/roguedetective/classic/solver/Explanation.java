package roguedetective.classic.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.technique.Inference;
import roguedetective.classic.technique.Technique;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Terms;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Puts the solver's steps into prose. */
public final class Explanation {
    private final Village village;
    private final Terms terms;
    private final Phrases words;

    public Explanation(Village village, Assets assets) {
        this.village = village;
        terms = Terms.brief(village, ClassicHours.EVENING, assets);
        words = assets.phrases("court");
    }

    /** A paragraph for each step, and one to close. */
    public List<String> of(Proof proof) {
        List<String> paragraphs = new ArrayList<>();
        Set<PersonId> caught = new HashSet<>();
        List<Entry> justSaid = List.of();
        for (Inference step : proof.steps()) {
            if (step.technique() != Technique.SECRET_OUT) {
                paragraphs.add((step.entries().equals(justSaid)
                                ? paragraphs.remove(paragraphs.size() - 1) + " "
                                : premises(step, caught))
                        + conclusion(step));
            }
            justSaid = step.entries();
        }
        paragraphs.add(words.say(
                        "step.only",
                        Slots.of("who", village.person(proof.accusation().accused()))
                                .and("thing", proof.accusation().weapon()))
                + " " + proof.motive().note());
        return paragraphs;
    }

    /** Who was caught lying is said once, however much they then told. */
    private String premises(Inference step, Set<PersonId> caught) {
        StringBuilder text = new StringBuilder();
        for (Entry entry : step.entries()) {
            Optional<PersonId> witness = entry.fact()
                    .speaker()
                    .filter(who -> entry.heldBack() && entry.fact().matter().isObserved());
            if (witness.isPresent() && caught.add(witness.get())) {
                text.append(words.say(
                                "step.secretOut", caught.size() - 1, Slots.of("people", terms.person(witness.get()))))
                        .append(' ');
            }
            text.append(entry.note()).append(' ');
        }
        return text.toString();
    }

    public String conclusion(Inference step) {
        Slots slots = Slots.of("people", terms.people(step.people())).and("times", times(step.quarters()));
        return words.say("step." + step.key(), slots);
    }

    static String times(Quarters quarters) {
        return English.or(Lists.map(
                quarters.runs(),
                run -> run.length() == 1
                        ? ClassicHours.EVENING.words(run)
                        : "between " + ClassicHours.EVENING.clock(run.from()) + " and "
                                + ClassicHours.EVENING.clock(run.to())));
    }

    public static String numbers(List<Entry> entries) {
        return (entries.size() == 1 ? "entry " : "entries ")
                + English.and(Lists.map(entries, entry -> Integer.toString(entry.number())));
    }
}
