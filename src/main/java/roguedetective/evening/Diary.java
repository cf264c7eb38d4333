package roguedetective.evening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.grid.Lists;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** One person's evening, stay by stay, with time left to walk between them. */
public final class Diary {
    private final Village village;
    private final PlaceId home;
    private final List<Stay> stays = new ArrayList<>();

    private int last;

    Diary(Village village, PlaceId home, int quarters) {
        this.village = village;
        this.home = home;
        last = quarters - 1;
    }

    /** Earliest first. */
    public List<Stay> stays() {
        return Collections.unmodifiableList(stays);
    }

    /** Empty while they are walking. */
    public Optional<Stay> at(int quarter) {
        return Lists.first(stays, stay -> stay.span().contains(quarter));
    }

    public Quarters quartersAt(PlaceId place) {
        Quarters there = Quarters.NONE;
        for (Stay stay : stays) {
            there = stay.place().equals(place) ? there.or(stay.span().quarters()) : there;
        }
        return there;
    }

    /** The victim's has nothing after the death. */
    public void endAt(int quarter) {
        last = quarter;
    }

    public boolean hasRoomFor(PlaceId place, Span span) {
        return span.from() >= 0
                && span.length() > 0
                && span.to() <= last
                && !Lists.any(
                        stays,
                        stay -> span.from() < stay.span().to() + walk(stay.place(), place)
                                && stay.span().from() < span.to() + walk(place, stay.place()));
    }

    /** There must be room. A stay that carries straight on from another is one with it. */
    public void book(Stay stay) {
        int at = Lists.where(stays, each -> each.span().from() < stay.span().from())
                .size();
        stays.add(at, stay);
        join(at);
        join(at - 1);
    }

    private void join(int at) {
        if (at >= 0 && at + 1 < stays.size()) {
            Stay first = stays.get(at);
            Stay next = stays.get(at + 1);
            if (first.place().equals(next.place())
                    && first.manner() == next.manner()
                    && first.span().to() + 1 == next.span().from()) {
                stays.remove(at + 1);
                stays.set(
                        at,
                        new Stay(
                                first.place(),
                                new Span(first.span().from(), next.span().to()),
                                first.manner()));
            }
        }
    }

    /** The longest stretch of these times that could be spent there. */
    public Optional<Span> longestFree(PlaceId place, Quarters within) {
        Quarters free = Quarters.NONE;
        for (int quarter = 0; quarter <= last; quarter++) {
            free = within.contains(quarter) && hasRoomFor(place, Span.at(quarter))
                    ? free.or(Quarters.of(quarter))
                    : free;
        }
        return free.isEmpty() ? Optional.empty() : Optional.of(Lists.least(free.runs(), run -> -run.length()));
    }

    /** Spends the time that is left at home, or if that is not worth the walk, by staying on where one may. */
    public void fill(Predicate<PlaceId> mayLinger) {
        for (Span gap : free()) {
            longestFree(home, gap.quarters())
                    .filter(span -> span.length() > 1 || touches(span, home) || span.from() == 0 || span.to() == last)
                    .ifPresent(span -> book(new Stay(home, span, Stay.Manner.OPEN)));
        }
        for (Span gap : free()) {
            for (int beside : List.of(gap.from() - 1, gap.to() + 1)) {
                at(beside)
                        .filter(stay -> stay.manner() == Stay.Manner.OPEN && mayLinger.test(stay.place()))
                        .ifPresent(stay -> longestFree(stay.place(), gap.quarters())
                                .ifPresent(span -> book(new Stay(stay.place(), span, Stay.Manner.OPEN))));
            }
        }
    }

    /** The evening that they would rather tell of: the same, with all but the open stays smoothed over. It always speaks of the time that they are hiding. */
    public List<Stay> cover(Predicate<PlaceId> mayLinger, int hiding) {
        Diary told = new Diary(village, home, last + 1);
        Lists.where(stays, stay -> stay.manner() == Stay.Manner.OPEN).forEach(told::book);
        told.fill(mayLinger);
        if (told.at(hiding).isEmpty()) {
            told.book(new Stay(home, Span.at(hiding), Stay.Manner.OPEN));
        }
        return told.stays;
    }

    private boolean touches(Span span, PlaceId place) {
        return quartersAt(place).overlaps(new Span(Math.max(0, span.from() - 1), span.to() + 1).quarters());
    }

    private List<Span> free() {
        Quarters free = new Span(0, last).quarters();
        for (Stay stay : stays) {
            free = free.without(stay.span().quarters());
        }
        return free.runs();
    }

    private int walk(PlaceId from, PlaceId to) {
        return Math.max(1, village.quartersBetween(from, to));
    }
}
