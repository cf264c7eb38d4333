package roguedetective.measure;

import com.google.gson.GsonBuilder;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The arithmetic and the printing that the measures share. */
public final class Figures {
    private Figures() {}

    static Map<String, Long> tally(Stream<String> names) {
        return names.collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
    }

    /** By the nearest rank, of sorted values. */
    static double percentile(double[] sorted, int percent) {
        return rounded(sorted[Math.max(0, (sorted.length * percent + 99) / 100 - 1)]);
    }

    static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }

    /** For a person to read. */
    public static String pretty(Map<String, Object> document) {
        return new GsonBuilder()
                        .disableHtmlEscaping()
                        .setPrettyPrinting()
                        .create()
                        .toJson(document) + "\n";
    }
}
