package roguedetective.support;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What a proofreader would catch in a finished sentence. */
public final class Misprints {
    private static final Map<String, Pattern> FAULTS = Map.of(
            "unfilled", Pattern.compile("[{}]|\\bnull\\b"),
            "doubled word", Pattern.compile("(?i)\\b(?!had had|that that|her her)([a-z]+) \\1\\b(?!')"),
            "article",
                    Pattern.compile(
                            "\\b[Aa] (?!one\\b|use|uni|unanim|eu|ewe)[aeiou]|\\b[Aa]n (?!hour|honest|honour|heir)[b-df-hj-np-tv-z]|(?i:\\b(a|an) the\\b)"),
            "agreement",
                    Pattern.compile(
                            "(?i)\\bthey (was|is|has)\\b|(?<!(?:will|did|does|could|would|might|can) )\\bs?he (are|have)\\b"),
            "capital", Pattern.compile("^[a-z]|[a-z]{3}[.?!] [a-z]"),
            "spacing", Pattern.compile("  | [,.]|[,.][,.]|^ | $"));

    private Misprints() {}

    public static List<String> in(String text) {
        return FAULTS.entrySet().stream()
                .filter(fault -> fault.getValue().matcher(text).find())
                .map(fault -> fault.getKey() + ": " + text)
                .toList();
    }
}
