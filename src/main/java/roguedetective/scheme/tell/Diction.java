package roguedetective.scheme.tell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.content.English;
import roguedetective.content.Named;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evening.Stay;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Moment;
import roguedetective.evidence.claim.Register;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.scheme.stock.Sketch;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;

/** How the parts of a claim are put: exactly for the casebook, or as the speaker would say them. */
record Diction(Sketch sketch, Phrases entries, Landmarks landmarks, boolean spoken, Optional<PersonId> speaker)
        implements Register {
    private static final List<String> NUMBERS =
            English.split("twelve one two three four five six seven eight nine ten eleven");

    /** A story with more stays than this gives times for only the first and the last. */
    private static final int TIMED_STAYS = 3;

    static String hour(int hour) {
        return NUMBERS.get(hour % 12);
    }

    @Override
    public Named person(PersonId id) {
        return sketch.village.person(id).familiar();
    }

    @Override
    public Named place(PlaceId place) {
        return sketch.village.place(place);
    }

    @Override
    public String figure(Trait look) {
        return entries.part("figure." + English.key(look));
    }

    @Override
    public String people(List<PersonId> people) {
        List<String> names = Lists.map(
                Lists.where(people, who -> !spoken || !speaker.equals(Optional.of(who))),
                who -> sketch.village.person(who).first());
        return English.and(names.size() < people.size() ? Claim.both(names, List.of("myself")) : names);
    }

    @Override
    public String headcount(int count) {
        return NUMBERS.get(count) + (count == 1 ? " person" : " people");
    }

    @Override
    public String time(int quarter) {
        Evening evening = sketch.log.evening();
        int hour = evening.firstHour() + quarter / Evening.QUARTERS_AN_HOUR;
        return !spoken
                ? evening.clock(quarter)
                : switch (quarter % Evening.QUARTERS_AN_HOUR) {
                    case 0 -> hour(hour);
                    case 1 -> "a quarter past " + hour(hour);
                    case 2 -> "half past " + hour(hour);
                    default -> "a quarter to " + hour(hour + 1);
                };
    }

    String when(Span span) {
        return span.length() == 1
                ? "at " + time(span.from())
                : "from " + time(span.from()) + (spoken ? " until " : " to ") + time(span.to());
    }

    @Override
    public String when(Moment moment) {
        return moment instanceof Moment.As as
                ? sketch.props.of(as.event()).orElseThrow().lines().text("as")
                : moment.span().map(this::when).orElseGet(() -> entries.part("morning"));
    }

    @Override
    public String account(List<Whereabouts.Leg> legs) {
        if (legs.isEmpty()) {
            return entries.part("nowhere");
        }
        if (!spoken) {
            return String.join("; ", Lists.map(legs, leg -> where(leg) + " " + when(leg.span())));
        }
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < legs.size(); i++) {
            Whereabouts.Leg leg = legs.get(i);
            String where = i > 0 && where(leg).equals(where(legs.get(i - 1))) ? entries.part("again") : where(leg);
            boolean timed = legs.size() <= TIMED_STAYS || i == 0 || i == legs.size() - 1;
            parts.add(
                    !timed
                            ? where
                            : where + " "
                                    + (legs.size() == 1
                                            ? landmarks.when(leg.span(), Optional.of(leg.place()))
                                            : landmarks.briefly(leg.span(), leg.place())));
        }
        String last = parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", ", parts) + ", and " + last;
    }

    private String where(Whereabouts.Leg leg) {
        Place place = sketch.village.place(leg.place());
        if (place.id().equals(sketch.village.person(speaker.orElseThrow()).home())) {
            return entries.part(spoken ? "home.said" : "home", Slots.of("place", place));
        }
        Stay gathering = sketch.log.gathering();
        return spoken
                        && leg.place().equals(gathering.place())
                        && leg.span().quarters().overlaps(gathering.span().quarters())
                ? sketch.backdrop.occasion().lines().text("at")
                : String.valueOf(sketch.village.place(leg.place()).form("at"));
    }
}
