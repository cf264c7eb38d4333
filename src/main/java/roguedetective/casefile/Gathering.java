package roguedetective.casefile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/**
 * What one suspect would be charged with before them all, and what they would say to it.
 *
 * @param proved whether the casebook leaves nobody else
 */
public record Gathering(String opening, List<Gap> gaps, List<Objection> objections, boolean proved) {
    /** So many wrong answers lose the room. */
    public static final int PATIENCE = 3;

    /**
     * A blank in the charge, with the words that come before it.
     *
     * @param borne the choice that the casebook bears out, if it bears out any
     */
    public record Gap(String before, String question, List<String> choices, OptionalInt borne) {}

    /**
     * One thing that the accused says in their defence.
     *
     * @param isMetBy whether these entries answer it
     * @param answer entries that would, if the casebook has any
     * @param met what is said when these entries answer it
     * @param missed why these entries do not answer it
     * @param gap what is said of it afterwards, if it was not
     * @param rival the one whom it points to, if it points to anyone
     */
    public record Objection(
            String words,
            String wants,
            Predicate<List<Integer>> isMetBy,
            Optional<List<Integer>> answer,
            Function<List<Integer>, String> met,
            Function<List<Integer>, String> missed,
            String gap,
            Optional<PersonId> rival) {}

    /** The charge, with the blanks filled so far. */
    public String sentence(List<Integer> chosen) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < gaps.size(); at++) {
            Gap gap = gaps.get(at);
            text.append(gap.before)
                    .append(' ')
                    .append(at < chosen.size() ? gap.choices.get(chosen.get(at)) : "[" + gap.question + "]");
        }
        return text + ".";
    }

    /** Whether every objection can be met and every blank filled. */
    public boolean isWinnable() {
        return proved
                && !Lists.any(objections, each -> each.answer.isEmpty())
                && !Lists.any(gaps, gap -> gap.borne.isEmpty());
    }
}
