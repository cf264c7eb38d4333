package roguedetective.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import roguedetective.casefile.Charge;
import roguedetective.casefile.ChargeSheet;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Unclear;
import roguedetective.plain.typed.Words;
import roguedetective.play.action.Accuse;
import roguedetective.play.errand.Errand;
import roguedetective.village.Person;

/** Reads an accusation. Since there is only the one, it guesses at nothing, and asks for each part that is missing. */
final class ChargeReader {
    private static final String ENTRIES = "entries";

    /** In words. */
    private static final int LONGEST_PERSON = 6;

    private static final int LONGEST_ANSWER = 4;

    private ChargeReader() {}

    /** The person, and an answer for each blank of the sheet, with the numbers of entries anywhere. */
    static Errand of(Words words, Nouns nouns) {
        Words named = words.withoutNumbers().without("nothing");
        List<ChargeSheet.Blank> blanks = nouns.blanks();
        List<Lexicon<?>> names = new ArrayList<>(List.of(nouns.suspects()));
        names.addAll(Lists.map(blanks, nouns::answers));
        List<Words> parts =
                inOrder(named.meant(), names, LONGEST_PERSON).orElseGet(() -> byPrepositions(named, blanks));
        Person who = nouns.suspects().requireExactly(parts.get(0));
        List<String> answers = new ArrayList<>();
        for (ChargeSheet.Blank blank : blanks) {
            answers.add(nouns.answers(blank).requireExactly(parts.get(answers.size() + 1)));
        }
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
        return new Errand.Do(new Accuse(new Charge(
                who.id(),
                answers,
                Lists.map(cited.numbers(), number -> nouns.entry(number).number()))));
    }

    private static boolean cites(Words words) {
        return !words.numbers().isEmpty() || words.has("nothing");
    }

    /** The first way to cut the words into one name of each kind, whatever stood between them. */
    private static Optional<List<Words>> inOrder(Words named, List<Lexicon<?>> kinds, int longest) {
        if (kinds.size() == 1) {
            return kinds.get(0).find(named).map(found -> List.of(named));
        }
        for (int length = 1; length <= Math.min(longest, named.all().size()); length++) {
            Words first = named.upTo(length);
            Optional<List<Words>> rest = kinds.get(0).find(first).isEmpty()
                    ? Optional.empty()
                    : inOrder(named.from(length), kinds.subList(1, kinds.size()), LONGEST_ANSWER);
            if (rest.isPresent()) {
                return Optional.of(
                        Stream.concat(Stream.of(first), rest.get().stream()).toList());
            }
        }
        return Optional.empty();
    }

    private static List<Words> byPrepositions(Words typed, List<ChargeSheet.Blank> blanks) {
        Words named = Words.of(typed.text()
                .replaceAll(
                        "\\b(of|for) (the )?(murder|murdering|killing)\\b.*?(?= with | using | for | because |$)", ""));
        List<Integer> cuts =
                Lists.map(blanks, blank -> named.find(blank.prepositions().toArray(String[]::new)));
        cuts.add(0, -1);
        return Lists.map(
                cuts,
                cut -> named.upTo(cuts.stream()
                                .filter(next -> next > cut)
                                .min(Integer::compare)
                                .orElse(named.all().size()))
                        .from(cut + 1));
    }
}
