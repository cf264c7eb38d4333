package roguedetective.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Argument;
import roguedetective.casefile.Gathering;
import roguedetective.casefile.Theory;
import roguedetective.content.English;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Unclear;
import roguedetective.plain.typed.Words;
import roguedetective.play.argue.Challenge;
import roguedetective.play.argue.Fill;
import roguedetective.play.argue.Gather;
import roguedetective.play.argue.Rebut;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.View;
import roguedetective.play.values.Proceedings;

/** The commands of a case with a theory: reading it, challenging it, and the gathering. */
final class Arguing {
    private final View view;
    private final Nouns nouns;

    Arguing(View view, Nouns nouns) {
        this.view = view;
        this.nouns = nouns;
    }

    /** These words mean nothing in a case without a theory, where they were never commands. */
    void learn(Verbs verbs) {
        if (view.theory().isPresent()) {
            verbs.report("theory assumptions", words -> theory());
            verbs.errand("challenge dispute", this::challenge);
            verbs.errand("answer cite choose", this::answer);
            verbs.errand("pass concede", words -> new Errand.Do(new Rebut(List.of())));
            verbs.verb("accuse charge gather", words -> accuse(words, verbs));
        }
    }

    private List<String> theory() {
        Theory theory = view.theory().orElseThrow();
        List<String> lines = new ArrayList<>();
        for (Theory.Tenet tenet : theory.assumptions()) {
            lines.add((lines.size() + 1) + ". "
                    + tenet.rewritten().map(text -> "FALLEN. " + text).orElse(tenet.text()));
        }
        lines.add(theory.comment());
        if (theory.standing() > 0) {
            lines.add((theory.standing() == 1 ? "One of those that stand is" : "Two of these are")
                    + " false. To show it, say: challenge NUMBER citing ENTRY ENTRY.");
        }
        return lines;
    }

    private Errand challenge(Words words) {
        List<Integer> numbers = words.numbers();
        if (numbers.size() < 2) {
            throw new Unclear("Say which assumption, and up to " + Argument.MOST_CITED
                    + " entries, such as: challenge 2 citing 7 12. For the list, say: theory.");
        }
        return new Errand.Do(new Challenge(numbers.get(0), entries(numbers.subList(1, numbers.size()))));
    }

    private void accuse(Words words, Verbs verbs) {
        if (words.isEmpty()) {
            view.handbook().rulebook().court().forEach(verbs::say);
            verbs.say("When you are sure, say: accuse PERSON.");
        } else {
            // The rest of a classic accusation may be tacked on from habit.
            Words name = words.withoutNumbers();
            verbs.carryOut(new Errand.Do(new Gather(nouns.suspects()
                    .requireExactly(name.upTo(name.find("with", "for", "citing", "because")))
                    .id())));
        }
    }

    /** Whether a line that is no command is to be taken for an answer. */
    boolean isAwaitingAnswer() {
        return view.proceedings().isPresent();
    }

    /** A choice, by its number or its words; or else the numbers of entries. */
    Errand answer(Words words) {
        Proceedings now = view.proceedings()
                .orElseThrow(
                        () -> new Unclear(
                                "Nobody has been accused yet. To challenge the theory, say: challenge NUMBER citing ENTRY ENTRY."));
        Optional<Gathering.Gap> gap = now.gap(view.gathering().orElseThrow());
        if (gap.isEmpty()) {
            if (words.numbers().isEmpty()) {
                throw new Unclear(
                        "Answer with the numbers of entries, such as: cite 7 12. To concede it, and the case, say: pass.");
            }
            return new Errand.Do(new Rebut(entries(words.numbers())));
        }
        List<String> choices = gap.get().choices();
        if (words.matches("[0-9]{1,3}")) {
            return new Errand.Do(new Fill(words.numbers().get(0) - 1));
        }
        Lexicon<Integer> lexicon = nouns.lexicon("choice");
        choices.forEach(choice -> lexicon.add(choices.indexOf(choice), choice, ""));
        return new Errand.Do(new Fill(lexicon.requireExactly(words)));
    }

    private List<Integer> entries(List<Integer> numbers) {
        return Lists.map(numbers, number -> nouns.entry(number).number());
    }

    /** What the room is waiting for, if it is. */
    List<String> prompt() {
        List<String> lines = new ArrayList<>();
        view.proceedings().ifPresent(now -> {
            Gathering gathering = view.gathering().orElseThrow();
            now.gap(gathering).ifPresent(gap -> {
                lines.add(gathering.sentence(now.chosen()));
                lines.add(English.capital(gap.question()) + "? Say a number.");
                gap.choices().forEach(choice -> lines.add(" " + (lines.size() - 1) + ". " + choice));
            });
            now.objection(gathering)
                    .ifPresent(
                            objection -> lines.add(
                                    "Cite " + objection.wants() + ", in up to " + Argument.MOST_CITED
                                            + " entries, such as: cite 7 12. The time and place of the murder need not be proved again. You may read the casebook first. To concede it, and the case, say: pass."));
        });
        return lines;
    }
}
