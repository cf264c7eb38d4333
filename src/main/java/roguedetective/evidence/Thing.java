package roguedetective.evidence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.content.English;
import roguedetective.content.Named;
import roguedetective.grid.Lists;

/** An object in the case, known by its name. */
public record Thing(String name) implements Named {

    @Override
    public @Nullable String form(String form) {
        return switch (form) {
            case "" -> isProper() ? name : "the " + name;
            case "a" -> English.a(name);
            default -> null;
        };
    }

    /** Where its name begins in a text, as whole words and in either case. */
    public List<Integer> placesIn(String text) {
        List<Integer> places = new ArrayList<>();
        for (int at = 0, end = name.length(); end <= text.length(); at++, end++) {
            if ((at == 0 || !Character.isLetter(text.charAt(at - 1)))
                    && (end == text.length() || !Character.isLetter(text.charAt(end)))
                    && text.regionMatches(true, at, name, 0, name.length())) {
                places.add(at);
            }
        }
        return places;
    }

    /** Such as Edwin Lacey, or Edwin's coat. */
    private boolean isProper() {
        List<String> words = English.split(name);
        return words.size() > 1
                && Character.isUpperCase(name.charAt(0))
                && (words.get(0).endsWith("'s") || !Lists.any(words, word -> Character.isLowerCase(word.charAt(0))));
    }

    // Written out because linking a record's own equals slows the start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Thing thing && name.equals(thing.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
