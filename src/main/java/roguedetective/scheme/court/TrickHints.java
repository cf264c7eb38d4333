package roguedetective.scheme.court;

import java.util.ArrayList;
import java.util.List;
import roguedetective.casefile.Contradiction;
import roguedetective.casefile.Hint;
import roguedetective.casefile.HintId;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Techniques;

/** Three steps towards whatever the casebook already holds and the player has not used. */
record TrickHints(Casework work, Phrases words) {
    List<Hint> from(Casebook casebook, List<Contradiction> lies) {
        List<Hint> hints = new ArrayList<>();
        Debate debate = new Debate(work);
        debate.openChallenge(casebook)
                .ifPresent(challenge -> hints.add(hint(
                        "oddity",
                        challenge.assumption(),
                        Slots.of(
                                        "number",
                                        challenge.cited().get(challenge.cited().size() - 1))
                                .and("numbers", English.and(Lists.map(challenge.cited(), String::valueOf)))
                                .and("assumption", challenge.assumption()))));
        for (Contradiction lie : lies) {
            hints.add(hint(
                    "lie",
                    lie.speaker().index(),
                    Slots.of("who", work.named(lie.speaker()))
                            .and("story", lie.claim().number())
                            .and("number", lie.evidence().number())));
        }
        debate.culprit(casebook).ifPresent(culprit -> {
            Slate slate = work.slate(casebook);
            Derived<Conclusion.Cleared> hardest =
                    Lists.least(slate.all(Conclusion.Cleared.class), step -> Techniques.isAlibi(step) ? 1 : 0);
            hints.add(hint(
                    "culprit",
                    0,
                    Slots.of("who", work.named(culprit))
                            .and("reason", work.explainer(casebook).clearing(hardest, slate))));
        });
        return hints;
    }

    private Hint hint(String kind, int number, Slots slots) {
        return new Hint(HintId.of(kind, number), Lists.map(words.all("hint." + kind), slots::fill), true);
    }
}
