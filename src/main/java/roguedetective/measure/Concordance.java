package roguedetective.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.grid.Lists;

/** Finds which lines of the assets a piece of prose was made from, by the words between their slots. */
final class Concordance {
    /** A line with no stretch of its own as long as this cannot be told from others, and is left out. */
    private static final int SHORTEST = 14;

    private static final int LONGEST_NAME = 7;
    private static final Pattern SLOT = Pattern.compile("\\{[^{}]*}");

    /** A line, and what is left of it without its slots. */
    record Wording(Node line, List<String> pieces) {}

    private final List<Wording> all = new ArrayList<>();
    private final Map<String, List<Wording>> byBeginning = new HashMap<>();

    Concordance(List<Node> lines) {
        Set<String> texts = new HashSet<>();
        for (Node line : lines) {
            List<String> pieces =
                    SLOT.splitAsStream(line.text().toLowerCase(Locale.ROOT)).toList();
            String longest = pieces.isEmpty() ? "" : Lists.least(pieces, piece -> -piece.length());
            if (longest.length() >= SHORTEST && isALine(line.text()) && texts.add(line.text())) {
                Wording wording = new Wording(line, pieces);
                all.add(wording);
                byBeginning
                        .computeIfAbsent(longest.substring(0, SHORTEST), key -> new ArrayList<>())
                        .add(wording);
            }
        }
    }

    List<Wording> all() {
        return all;
    }

    Set<Wording> in(String paragraph) {
        String text = paragraph.toLowerCase(Locale.ROOT);
        Set<Wording> found = new HashSet<>();
        for (int at = 0; at + SHORTEST <= text.length(); at++) {
            found.addAll(Lists.where(
                    byBeginning.getOrDefault(text.substring(at, at + SHORTEST), List.of()),
                    wording -> holds(text, wording)));
        }
        return found;
    }

    /** A name or a landmark is meant to recur. */
    private static boolean isALine(String text) {
        return text.matches(".*[.?!\"]") || English.split(text).size() > LONGEST_NAME;
    }

    private static boolean holds(String text, Wording wording) {
        int from = 0;
        for (String piece : wording.pieces) {
            from = text.indexOf(piece, from);
            if (from < 0) {
                return false;
            }
            from += piece.length();
        }
        return true;
    }
}
