package roguedetective.content;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import roguedetective.grid.Lists;

/** Articles, capitals, plurals and lists. */
public final class English {
    private English() {}

    public static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String a(String noun) {
        return ("aeiouAEIOU".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }

    public static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }

    public static String count(int number, String noun) {
        return count(number, noun, noun + "s");
    }

    public static String and(List<String> items) {
        return list(items, " and ");
    }

    public static String or(List<String> items) {
        return list(items, " or ");
    }

    /** How an enum constant is spelled in files. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** How a class is: in lower case, with its words joined by underscores. */
    public static String key(Class<?> type) {
        return type.getSimpleName().replaceAll("(?<=.)([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    /** How an enum constant is spelled in prose. */
    public static String words(Enum<?> constant) {
        return key(constant).replace('_', ' ');
    }

    /** The words of a text, split at spaces. */
    public static List<String> split(String text) {
        return Lists.where(Arrays.asList(text.split(" ", -1)), word -> !word.isEmpty());
    }

    private static String list(List<String> items, String lastJoin) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + lastJoin + items.get(last);
    }
}
