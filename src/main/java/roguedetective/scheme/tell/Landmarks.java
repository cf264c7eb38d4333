package roguedetective.scheme.tell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import roguedetective.content.Assets;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evening.Stay;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Span;
import roguedetective.grid.Dice;
import roguedetective.scheme.stock.Sketch;
import roguedetective.village.PlaceId;

/** The marks of time that everyone knows, by which people tell an evening roughly. */
final class Landmarks {
    private final Evening evening;
    private final Stay gathering;
    private final List<String> programme;
    private final Phrases words;
    private final Map<Integer, String> marks = new HashMap<>();

    Landmarks(Sketch sketch, Assets assets, Dice dice) {
        evening = sketch.log.evening();
        gathering = sketch.log.gathering();
        programme = sketch.backdrop.occasion().lines().texts("programme");
        words = assets.phrases("cases/landmarks");
        for (int quarter = 0; quarter < evening.length(); quarter += 2) {
            marks.put(quarter, dice.pick(words.all(evening.clock(quarter))));
        }
    }

    /** With its preposition. Those who were at the occasion go by its programme. */
    String when(Span span, Optional<PlaceId> place) {
        if (isAtTheOccasion(span, place)) {
            String first = item(span.from());
            String last = item(span.to());
            return first.equals(last) ? say("during", first) : between(first, last);
        }
        return span.length() > 2 ? between(mark(span.from()), mark(span.to())) : at(span.from());
    }

    /** With only one landmark, for a story of several stays. */
    String briefly(Span span, PlaceId place) {
        if (isAtTheOccasion(span, Optional.of(place))) {
            return span.length() == gathering.span().length()
                    ? words.part("throughout")
                    : say(span.length() > 2 ? "until" : "during", item(span.to()));
        }
        return span.length() > 2 ? say("until", mark(span.to())) : at(span.from());
    }

    private boolean isAtTheOccasion(Span span, Optional<PlaceId> place) {
        return place.equals(Optional.of(gathering.place()))
                && gathering.span().quarters().containsAll(span.quarters());
    }

    private String item(int quarter) {
        return programme.get((quarter - gathering.span().from())
                * programme.size()
                / gathering.span().length());
    }

    private String at(int quarter) {
        return marks.containsKey(quarter) ? say("about", mark(quarter)) : mark(quarter);
    }

    private String mark(int quarter) {
        return Optional.ofNullable(marks.get(quarter)).orElseGet(() -> say("after", mark(quarter - 1)));
    }

    private String between(String from, String to) {
        return words.part("between", Slots.of("from", from).and("to", to));
    }

    private String say(String key, String mark) {
        return words.part(key, Slots.of("mark", mark));
    }
}
