package roguedetective.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import roguedetective.content.English;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Words;

/** Cuts a line into its commands. */
final class Clauses {
    private static final Pattern JOIN = Pattern.compile(
            "(?i)(?:[;!?]|\\.(?!\\d))+\\s*(?:and\\s+)?(?:then\\s+)?|,?\\s+(?:and\\s+)?then\\s+|(,\\s*(?:and\\s+)?|\\s+and\\s+)");
    private static final Pattern TITLE = Pattern.compile("(?i)(?s)(.*\\W)?(mr|mrs|ms|dr|st|rev|no)");

    /** A comma or an "and" also joins names and topics, and so ends a command only before one of these. */
    private static final List<String> UNMISTAKABLE = English.split(
            "go walk ask show search examine x look l question talk take get drop use wait follow accuse open quit exit");

    private Clauses() {}

    /** A stop inside one of the names is no end of a command, and a note takes the rest of the line. */
    static List<String> of(String line, List<String> names, Predicate<Words> beginsCommand) {
        List<String> clauses = new ArrayList<>();
        int start = 0;
        for (Matcher join = JOIN.matcher(line); join.find(); ) {
            String head = line.substring(start, join.start());
            Words rest = Words.of(line.substring(join.end()));
            if (head.matches("(?is)\\s*((please|i|then|now)\\s+)*note\\b.*")) {
                break;
            }
            boolean ends = join.group(1) == null
                    ? beginsCommand.test(rest)
                    : (UNMISTAKABLE.contains(rest.first()) && beginsCommand.test(Words.of(head)))
                            || (Compass.direction(rest.first()).isPresent()
                                    && Compass.direction(Words.of(head).text()).isPresent());
            if (ends
                    && !Words.of(head).isEmpty()
                    && !isInside(line, join.start(), join.end(), names)
                    && !(join.group().startsWith(".") && TITLE.matcher(head).matches())) {
                clauses.add(head);
                start = join.end();
            }
        }
        clauses.add(line.substring(start));
        return clauses;
    }

    private static boolean isInside(String line, int from, int to, List<String> names) {
        return Lists.any(
                names,
                name -> IntStream.range(Math.max(0, to - name.length() + 1), from + 1)
                        .anyMatch(at -> line.regionMatches(true, at, name, 0, name.length())));
    }
}
