package roguedetective.plain.typed;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import roguedetective.content.English;
import roguedetective.evidence.Evening;
import roguedetective.grid.Lists;

/** Reads times of day and lengths of time, in figures or as people say them. */
public final class Times {
    /** Minutes since midnight. Unless it is {@code exact}, twelve hours later would do as well. */
    public record Time(int minutes, boolean exact) {}

    private static final List<String> HOURS =
            English.split("zero one two three four five six seven eight nine ten eleven twelve");
    private static final Map<String, String> MINUTES =
            Map.of("fifteen", "15", "twenty", "20", "thirty", "30", "forty", "40");
    private static final Map<String, Integer> NAMED = Map.ofEntries(
            Map.entry("midnight", 0),
            Map.entry("dawn", 5),
            Map.entry("tomorrow", 7),
            Map.entry("noon", 12),
            Map.entry("midday", 12),
            Map.entry("lunch", 13),
            Map.entry("lunchtime", 13),
            Map.entry("afternoon", 14),
            Map.entry("tea", 16),
            Map.entry("teatime", 16),
            Map.entry("dusk", 18),
            Map.entry("evening", 18),
            Map.entry("dark", 20),
            Map.entry("night", 20),
            Map.entry("nightfall", 20),
            Map.entry("tonight", 20));
    private static final String HOUR = "([01]?\\d|2[0-3])";
    private static final String HALF_DAY = "(?: ?(am|pm|a m|p m))?\\b";
    private static final Pattern FIGURES = Pattern.compile("\\b" + HOUR + ":([0-5]\\d)" + HALF_DAY);
    private static final Pattern SPOKEN = Pattern.compile("\\b(half|quarter) (?:(past|to) )?" + HOUR + HALF_DAY);
    private static final Pattern LOOSE = Pattern.compile("\\b" + HOUR + "(?: ?([0-5]\\d))?(?: oclock)?" + HALF_DAY);
    private static final Pattern LENGTH = Pattern.compile("\\b(\\d{1,6}) ?(hours?|hrs?|h|days?|minutes?|mins?|m)?\\b");

    private Times() {}

    /** Only a time with its colon, which cannot be anything else. */
    public static Optional<Time> written(Words words) {
        Matcher time = FIGURES.matcher(words.text());
        return time.find()
                ? Optional.of(time(time.group(1), Integer.parseInt(time.group(2)), time.group(3)))
                : Optional.empty();
    }

    /** Any time at all, even a bare number. */
    public static Optional<Time> said(Words words) {
        String text = inFigures(words);
        Matcher spoken = SPOKEN.matcher(text);
        if (spoken.find()) {
            int minutes = spoken.group(1).equals("half") ? 30 : 15;
            return Optional.of(
                    time(spoken.group(3), "to".equals(spoken.group(2)) ? -minutes : minutes, spoken.group(4)));
        }
        Matcher loose = LOOSE.matcher(text);
        return written(words)
                .or(() -> loose.find()
                        ? Optional.of(time(
                                loose.group(1),
                                loose.group(2) == null ? 0 : Integer.parseInt(loose.group(2)),
                                loose.group(3)))
                        : Optional.empty());
    }

    /** Noon, dusk and the like. */
    public static Optional<Time> named(Words words) {
        return words.all().stream()
                .map(NAMED::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(hour -> new Time(hour * 60, true));
    }

    /** The nearest quarter-hour of last evening, on a clock of twelve hours. */
    public static int quarter(Time time, Evening evening) {
        int minutes = Math.floorMod(time.minutes - evening.firstHour() * 60, 12 * 60);
        int last = evening.length() - 1;
        if (minutes >= evening.length() * Evening.MINUTES_A_QUARTER) {
            throw new Unclear("The evening runs " + evening.words(evening.whole()) + ", in quarter-hours.");
        }
        return Math.min(last, (minutes + Evening.MINUTES_A_QUARTER / 2) / Evening.MINUTES_A_QUARTER);
    }

    /** A length of time in minutes. A bare number is minutes. */
    public static OptionalInt minutes(Words words) {
        String text = inFigures(words)
                .replaceAll("\\b3 quarters( of an hour)?", "45 minutes")
                .replaceAll("\\b(\\d+) 5 (hours?|hrs?|h)\\b", "$1 hours 30 minutes")
                .replaceAll("\\b(\\d+ ?)?(seconds?|secs?|moment)\\b", "1 minute")
                .replaceAll("\\bhalf (an )?hour", "30 minutes")
                .replaceAll("\\b(a )?quarter (of an )?hour", "15 minutes")
                .replaceAll("\\band a half\\b", "30 minutes")
                .replaceAll("(?<!\\d )\\b(hour|day|minute)\\b", "1 $1");
        Matcher length = LENGTH.matcher(text);
        if (!length.find()) {
            return OptionalInt.empty();
        }
        long minutes = 0;
        do {
            String unit = Objects.requireNonNullElse(length.group(2), "m");
            minutes +=
                    Long.parseLong(length.group(1)) * (unit.startsWith("h") ? 60 : unit.startsWith("d") ? 24 * 60 : 1);
        } while (length.find() && length.group(2) != null);
        return OptionalInt.of((int) Math.min(Integer.MAX_VALUE, minutes));
    }

    private static Time time(String figures, int minutes, @Nullable String half) {
        int hour = Integer.parseInt(figures);
        int onTheDay = half == null ? hour : hour % 12 + (half.startsWith("p") || hour > 12 ? 12 : 0);
        return new Time(
                Math.floorMod(onTheDay * 60 + minutes, 24 * 60), half != null || hour > 12 || figures.startsWith("0"));
    }

    private static String inFigures(Words words) {
        return String.join(
                        " ",
                        Lists.map(
                                words.all(),
                                word -> HOURS.contains(word)
                                        ? Integer.toString(HOURS.indexOf(word))
                                        : MINUTES.getOrDefault(word, word)))
                .replaceAll("\\b([234])0 5\\b", "$15");
    }
}
