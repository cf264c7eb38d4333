package roguedetective.scheme.tell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import roguedetective.content.Assets;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Span;
import roguedetective.scheme.stock.Sketch;
import roguedetective.village.PlaceId;

/** How people tell the time of an evening: by what everyone knows to have happened, and failing that by the nearest hour. */
final class Landmarks {
    private static final int CLOSING_HOUR = 22;

    private final Evening evening;
    private final Stay gathering;
    private final List<String> programme;
    private final Phrases words;

    /** A clause for each quarter-hour that has a landmark. */
    private final Map<Integer, String> marks = new HashMap<>();

    Landmarks(Sketch sketch, Assets assets) {
        evening = sketch.log.evening();
        gathering = sketch.log.gathering();
        programme = sketch.backdrop.occasion().lines().texts("programme");
        words = assets.phrases("cases/landmarks");
        Slots occasion = Slots.of("thing", sketch.backdrop.occasion().thing());
        marks.put((CLOSING_HOUR - evening.firstHour()) * Evening.QUARTERS_AN_HOUR, words.part("closing"));
        marks.put(gathering.span().from(), words.part("began", occasion));
        marks.put(gathering.span().to(), words.part("ended", occasion));
        sketch.log
                .all(Happening.Rained.class)
                .forEach(rain -> marks.put(rain.from(), words.part("weather", Slots.of("thing", rain.fall()))));
    }

    /** With its preposition. Those who were at the occasion go by its programme. */
    String when(Span span, Optional<PlaceId> place) {
        if (isAtTheOccasion(span, place)) {
            return item(span.from()).equals(item(span.to()))
                    ? say("during", item(span.from()))
                    : say("from", item(span.from())) + " " + say("until", item(span.to()));
        }
        return span.length() > 2 ? from(span.from()) + " " + until(span.to()) : at(span.from());
    }

    /** With only one landmark, for a story of several stays. */
    String briefly(Span span, PlaceId place) {
        if (isAtTheOccasion(span, Optional.of(place))) {
            return span.quarters().containsAll(gathering.span().quarters())
                    ? words.part("throughout")
                    : say(span.length() > 2 ? "until" : "during", item(span.to()));
        }
        return span.length() > 2 ? until(span.to()) : at(span.from());
    }

    private boolean isAtTheOccasion(Span span, Optional<PlaceId> place) {
        return place.equals(Optional.of(gathering.place()))
                && gathering.span().quarters().overlaps(span.quarters());
    }

    private String item(int quarter) {
        int within = Math.max(
                0, Math.min(quarter, gathering.span().to()) - gathering.span().from());
        return programme.get(within * programme.size() / gathering.span().length());
    }

    private String at(int quarter) {
        return mark(quarter, "when")
                .or(() -> mark(quarter + 1, "before"))
                .or(() -> mark(quarter - 1, "after"))
                .orElseGet(() -> hour(quarter));
    }

    private String from(int quarter) {
        return say("from", mark(quarter, "when").orElseGet(() -> hour(quarter)));
    }

    private String until(int quarter) {
        return mark(quarter, "until").orElseGet(() -> say("until", hour(quarter)));
    }

    private Optional<String> mark(int quarter, String key) {
        return Optional.ofNullable(marks.get(quarter)).map(clause -> say(key, clause));
    }

    private String hour(int quarter) {
        int past = quarter % Evening.QUARTERS_AN_HOUR;
        int hour = evening.firstHour() + quarter / Evening.QUARTERS_AN_HOUR + (past == 3 ? 1 : 0);
        return say("roughly." + past, Diction.hour(hour));
    }

    private String say(String key, String mark) {
        return words.part(key, Slots.of("mark", mark));
    }
}
