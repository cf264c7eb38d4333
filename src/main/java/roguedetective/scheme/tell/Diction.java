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
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** How the parts of a claim are put: exactly for the casebook, or as the speaker would say them. */
record Diction(Sketch sketch, Phrases entries, boolean spoken, Optional<PersonId> speaker) implements Register {
    private static final List<String> HOURS =
            English.split("twelve one two three four five six seven eight nine ten eleven");

    @Override
    public Named person(PersonId id) {
        Person person = sketch.village.person(id);
        return form -> person.form(form.isEmpty() ? "first" : form);
    }

    @Override
    public String people(List<PersonId> people) {
        List<String> names = Lists.map(
                Lists.where(people, who -> !spoken || !speaker.equals(Optional.of(who))),
                who -> sketch.village.person(who).first());
        return English.and(names.size() < people.size() ? Claim.both(names, List.of("myself")) : names);
    }

    @Override
    public String time(int quarter) {
        Evening evening = sketch.log.evening();
        int hour = evening.firstHour() + quarter / Evening.QUARTERS_AN_HOUR;
        return !spoken
                ? evening.clock(quarter)
                : switch (quarter % Evening.QUARTERS_AN_HOUR) {
                    case 0 -> HOURS.get(hour % 12);
                    case 1 -> "a quarter past " + HOURS.get(hour % 12);
                    case 2 -> "half past " + HOURS.get(hour % 12);
                    default -> "a quarter to " + HOURS.get((hour + 1) % 12);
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

    /** In speech each stay is given only its start, since it lasts until it is time to walk to the next. */
    @Override
    public String account(List<Whereabouts.Leg> legs) {
        List<String> parts = new ArrayList<>();
        for (Whereabouts.Leg leg : legs) {
            Span span = leg.span();
            String when = !spoken || span.length() == 1
                    ? " " + when(span)
                    : span.from() == 0 ? "" : " from " + time(span.from());
            parts.add(where(leg, parts.isEmpty() || !spoken) + (spoken && legs.size() == 1 ? " all evening" : when));
        }
        return String.join(spoken ? ", then " : "; ", parts);
    }

    private String where(Whereabouts.Leg leg, boolean namesHome) {
        Stay gathering = sketch.log.gathering();
        String at = String.valueOf(sketch.village.place(leg.place()).form("at"));
        if (speaker.filter(who -> sketch.village.person(who).home().equals(leg.place()))
                .isPresent()) {
            return entries.part("home") + (namesHome ? " " + at : "");
        }
        return spoken
                        && leg.place().equals(gathering.place())
                        && leg.span().quarters().overlaps(gathering.span().quarters())
                ? entries.part(
                        "occasion", Slots.of("thing", sketch.backdrop.occasion().thing()))
                : at;
    }
}
