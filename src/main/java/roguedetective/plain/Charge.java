package roguedetective.plain;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.play.Accuse;
import roguedetective.play.Errand;
import roguedetective.village.Person;

/** Reads an accusation. Since there is only the one, it guesses at nothing, and asks for each part that is missing. */
final class Charge {
    private static final String ENTRIES = "entries";
    private static final String[] BEFORE_WEAPON = {"with", "using"};
    private static final String[] BEFORE_MOTIVE = {"for", "because", "over"};

    private Charge() {}

    /** The person, the weapon and the motive, with the numbers of entries anywhere. */
    static Errand of(Words words, Nouns nouns) {
        Words named = words.withoutNumbers().without("nothing");
        List<Words> parts = inOrder(named.meant(), nouns).orElseGet(() -> byPrepositions(named));
        Person who = nouns.suspects().requireExactly(parts.get(0));
        Thing weapon = nouns.weapons().requireExactly(parts.get(1));
        String motive = nouns.motives().requireExactly(parts.get(2));
        Words cited = nouns.mentions.answer(ENTRIES).orElse(words);
        if (!cites(cited)) {
            throw new Unclear(
                    "Which entries do you cite? Say their numbers, such as: citing 3 7 12. If you mean none, say: citing nothing.",
                    new Unclear.Gap(
                            ENTRIES,
                            answer -> Optional.of(answer)
                                    .filter(line -> cites(line)
                                            && line.withoutNumbers()
                                                    .without("nothing")
                                                    .isFiller())));
        }
        return new Errand.Do(new Accuse(
                who.id(),
                weapon,
                motive,
                Lists.map(cited.numbers(), number -> nouns.entry(number).number())));
    }

    private static boolean cites(Words words) {
        return !words.numbers().isEmpty() || words.has("nothing");
    }

    /** The one way to cut the words into three names, whatever stood between them. */
    private static Optional<List<Words>> inOrder(Words named, Nouns nouns) {
        for (int first = 1; first <= Math.min(6, named.all().size()); first++) {
            Words rest = named.from(first);
            for (int second = 1; second <= Math.min(4, rest.all().size()); second++) {
                if (nouns.suspects().find(named.upTo(first)).isPresent()
                        && nouns.weapons().find(rest.upTo(second)).isPresent()
                        && nouns.motives().find(rest.from(second)).isPresent()) {
                    return Optional.of(List.of(named.upTo(first), rest.upTo(second), rest.from(second)));
                }
            }
        }
        return Optional.empty();
    }

    private static List<Words> byPrepositions(Words typed) {
        Words named = Words.of(typed.text()
                .replaceAll(
                        "\\b(of|for) (the )?(murder|murdering|killing)\\b.*?(?= with | using | for | because |$)", ""));
        int weapon = named.find(BEFORE_WEAPON);
        int motive = named.find(BEFORE_MOTIVE);
        int end = named.all().size();
        return List.of(
                named.upTo(Math.min(weapon, motive)),
                named.upTo(motive > weapon ? motive : end).from(weapon + 1),
                named.upTo(weapon > motive ? weapon : end).from(motive + 1));
    }
}
