package roguedetective.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import roguedetective.grid.Lists;
import roguedetective.play.values.Event;
import roguedetective.ui.widget.Line;

/** What stands under the map. New messages take the place of old ones only once the player can have read those. */
final class Messages {
    private final Function<Event, Line> spelling;
    private final List<Line> lines = new ArrayList<>();

    /** Of the latest messages, those worth keeping through one more change. */
    private List<Line> notable = List.of();

    /** Those that are told only once, and so are never pushed out by the rest. */
    private final List<Line> news = new ArrayList<>();

    Messages(Function<Event, Line> spelling) {
        this.spelling = spelling;
    }

    List<Line> lines() {
        return lines;
    }

    void add(Line line) {
        lines.add(line);
    }

    /**
     * A key pressed again may be held or hammered, and a refused one did nothing, so neither wipes anything.
     *
     * @param fits whether so many lines would all show
     */
    void report(List<Event> events, boolean sameKey, Predicate<List<Line>> fits) {
        List<Line> fresh = Lists.map(events, spelling);
        boolean adds =
                sameKey || (!events.isEmpty() && !Lists.any(events, event -> event.kind() != Event.Kind.REFUSAL));
        lines.removeIf(old -> fresh.contains(old) || !(adds || notable.contains(old)));
        int old = lines.size();
        lines.addAll(fresh);
        for (int i = 0; i < old && !fits.test(lines); ) {
            if (news.contains(lines.get(i))) {
                i++;
            } else {
                lines.remove(i);
                old--;
            }
        }
        news.retainAll(lines);
        news.addAll(ofKind(events, Event.Kind.NEWS));
        List<Line> earlier = adds ? Lists.where(notable, lines::contains) : List.of();
        notable = Stream.of(earlier, ofKind(events, Event.Kind.NEWS), ofKind(events, Event.Kind.WARNING))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** They have been shown on a page, which the player has had to close. */
    void markRead() {
        notable = List.of();
        news.clear();
    }

    private List<Line> ofKind(List<Event> events, Event.Kind kind) {
        return Lists.map(Lists.where(events, event -> event.kind() == kind), spelling);
    }
}
