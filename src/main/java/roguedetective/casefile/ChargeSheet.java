package roguedetective.casefile;

import java.util.List;
import roguedetective.village.PersonId;

/** What an accusation must say besides who did it, with the answers that the casebook so far allows. */
public record ChargeSheet(List<Blank> blanks, int mostCited) {
    /**
     * One thing that must be named.
     *
     * @param prepositions the words that may bring it in, the usual one first
     * @param article what stands before an answer in a sentence, with its space; empty for nothing
     */
    public record Blank(String name, List<String> prepositions, String article, List<Answer> answers) {}

    /**
     * One thing that a blank can be filled with.
     *
     * @param about those whom the casebook ties it to
     * @param aliases other words that name it
     * @param synonyms words that are taken for it only if nothing else matches
     */
    public record Answer(String name, List<PersonId> about, String aliases, String synonyms) {}
}
