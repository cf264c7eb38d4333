package roguedetective.play.known;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.play.values.Event;

/** A stretch of what has been told, which names something that can be asked about. */
public record Askable(int from, int to, Thing thing) {
    /** In order, and none overlapping. A case without a theory marks nothing. */
    public static List<Askable> in(Event event, View view) {
        if (view.handbook().argument().isEmpty()
                || event.kind() == Event.Kind.QUESTION
                || event.kind() == Event.Kind.NOTE) {
            return List.of();
        }
        String line = event.line();
        List<Thing> own = view.casebook()
                .entry(event.entry())
                .map(entry -> entry.fact().things())
                .orElse(List.of());
        List<Askable> found = new ArrayList<>();
        for (Thing thing : view.things()) {
            // An entry may call its own thing by the last word alone: the punt, for the ferry punt.
            Thing called = thing.placesIn(line).isEmpty() && own.contains(thing)
                    ? new Thing(thing.name().substring(thing.name().lastIndexOf(' ') + 1))
                    : thing;
            Lists.first(called.placesIn(line), at -> !isInAName(line, at, called))
                    .ifPresent(
                            at -> found.add(new Askable(at, at + called.name().length(), thing)));
        }
        found.sort(Comparator.comparingInt(Askable::from).thenComparingInt(each -> -each.to));
        List<Askable> apart = new ArrayList<>();
        for (Askable each : found) {
            if (apart.isEmpty() || apart.get(apart.size() - 1).to <= each.from) {
                apart.add(each);
            }
        }
        return apart;
    }

    /** Pear Cottage has nothing to do with the pear. */
    private static boolean isInAName(String line, int at, Thing thing) {
        int next = at + thing.name().length() + 1;
        return Character.isLowerCase(thing.name().charAt(0))
                && Character.isUpperCase(line.charAt(at))
                && next + 1 < line.length()
                && line.charAt(next - 1) == ' '
                && Character.isUpperCase(line.charAt(next))
                && Character.isLowerCase(line.charAt(next + 1));
    }
}
