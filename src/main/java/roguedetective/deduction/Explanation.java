package roguedetective.deduction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Span;
import roguedetective.evidence.Terms;
import roguedetective.evidence.Testimony;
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
        terms = Terms.brief(village, assets);
        words = assets.phrases("court");
    }

    /** A paragraph for each step, and one to close. */
    public List<String> of(Proof proof) {
        List<String> paragraphs = new ArrayList<>();
        Set<PersonId> caught = new HashSet<>();
        List<Entry> justSaid = List.of();
        for (Step step : proof.steps()) {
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
    private String premises(Step step, Set<PersonId> caught) {
        StringBuilder text = new StringBuilder();
        for (Entry entry : step.entries()) {
            if (entry.heldBack() && entry.fact() instanceof Testimony.Observation seen && caught.add(seen.witness())) {
                text.append(words.say(
                                "step.secretOut", caught.size() - 1, Slots.of("people", terms.person(seen.witness()))))
                        .append(' ');
            }
            text.append(entry.note()).append(' ');
        }
        return text.toString();
    }

    public String conclusion(Step step) {
        Slots slots = Slots.of("people", terms.people(step.people())).and("times", times(step.quarters()));
        return words.say("step." + step.key(), slots);
    }

    static String times(int quarters) {
        return English.or(Lists.map(
                Span.runs(quarters),
                run -> run.length() == 1
                        ? run.words()
                        : "between " + Span.clock(run.from()) + " and " + Span.clock(run.to())));
    }

    static String numbers(List<Entry> entries) {
        return (entries.size() == 1 ? "entry " : "entries ")
                + English.and(Lists.map(entries, entry -> Integer.toString(entry.number())));
    }
}
