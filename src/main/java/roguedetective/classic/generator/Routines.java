package roguedetective.classic.generator;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;

/** The ordinary evening: the inn, a meeting, a call, a stroll, a seat at the window. */
final class Routines {
    private final Draft draft;
    private final Dice dice;

    Routines(Draft draft) {
        this.draft = draft;
        dice = draft.dice;
    }

    /** The inn comes first among the gatherings. */
    void openGatherings() {
        Place inn = draft.village.placeOfKind("inn");
        draft.gatherings.add(new Draft.Gathering(inn.id(), new Span(0, 13)));
        dice.pickAny(
                        draft.village.places(),
                        place -> (place.kind().equals("hall") || place.kind().equals("church"))
                                && draft.isClearOfTheCrime(place)
                                && !place.id().equals(draft.murder.hide().id()))
                .ifPresent(place -> draft.gatherings.add(
                        new Draft.Gathering(place.id(), new Span(dice.between(0, 2), dice.between(9, 12)))));
    }

    /** Fills in around whatever has been arranged already. */
    void fill() {
        for (Person person : dice.shuffled(draft.innocents())) {
            if (draft.liar(person.id()).isEmpty()) {
                occupy(person);
            }
        }
        if (dice.percent(45)) {
            callOnTheVictim();
        }
        // Other doors are watched too, so that a watched door is no sign that it matters.
        dice.some(Lists.where(draft.village.places(), place -> !place.isOutdoors()), 4)
                .forEach(place -> draft.watched.add(place.id()));
    }

    private void occupy(Person person) {
        Itinerary itinerary = draft.of(person);
        if (person.home().equals(draft.gatherings.get(0).place()) && dice.percent(85)) {
            return;
        }
        int roll = dice.below(100);
        if (roll < 55) {
            Draft.Gathering gathering = dice.pick(draft.gatherings);
            Span open = gathering.span();
            int from = dice.percent(55) ? open.from() : open.from() + dice.between(1, 5);
            for (int to = dice.percent(45) ? open.to() : open.to() - dice.between(1, 6); to > from; to--) {
                if (itinerary.keep(gathering.place(), new Span(from, to))) {
                    break;
                }
            }
        } else if (roll < 70) {
            int from = dice.between(0, 9);
            Span span = new Span(from, from + dice.between(2, 4));
            Lists.first(draft.idle(span), host -> !host.home().equals(person.home()))
                    .ifPresent(host -> meet(person, host, host.home(), span));
        } else if (roll < 85) {
            int from = dice.between(1, 11);
            itinerary.keep(dice.pick(draft.waysides).id(), new Span(from, from + dice.below(2)));
        } else {
            int from = dice.between(1, 10);
            draft.sitAtWindow(person, new Span(from, from + dice.between(2, 4)));
        }
    }

    boolean meet(Person one, Person other, PlaceId place, Span span) {
        return draft.of(other).keep(place, span) && draft.of(one).keep(place, span);
    }

    private void callOnTheVictim() {
        int quarter = draft.murder.quarter() - draft.premise.plot().waits() - dice.between(1, 2);
        PlaceId where = draft.of(draft.village.victim()).at(quarter);
        Lists.first(draft.idle(Span.at(quarter)), caller -> draft.of(caller).keep(where, Span.at(quarter)))
                .ifPresent(caller -> draft.of(caller).pin(Quarters.of(quarter)));
    }

    /** Puts someone where they can see a place, at their own window if they have such a one. */
    boolean postWatcher(PlaceId place, Span span, Predicate<Person> fits) {
        if (!draft.village.place(place).isOutdoors()) {
            draft.watched.add(place);
        }
        List<Place> vantages = Lists.where(draft.night.overlooking(place), draft::isClearOfTheCrime);
        List<Person> free = Lists.where(draft.idle(span), fits);
        for (Person person : free) {
            if (Lists.any(vantages, vantage -> vantage.id().equals(person.home()))
                    && watchFrom(person, person.home(), span)) {
                return true;
            }
        }
        Optional<Place> spot = dice.pickAny(
                vantages,
                vantage -> vantage.isOutdoors()
                        || Lists.any(
                                draft.gatherings, gathering -> gathering.place().equals(vantage.id())));
        return spot.isPresent()
                && !free.isEmpty()
                && watchFrom(free.get(0), spot.get().id(), span);
    }

    private boolean watchFrom(Person person, PlaceId vantage, Span span) {
        boolean posted = draft.of(person).keep(vantage, span);
        if (posted) {
            draft.sitAtWindow(person, span);
        }
        return posted;
    }
}
