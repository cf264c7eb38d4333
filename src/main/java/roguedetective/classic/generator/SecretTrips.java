package roguedetective.classic.generator;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.Rank;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.table.Secret;
import roguedetective.evidence.Span;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;

/** Sends innocents out on the secret trips that they will lie about. */
final class SecretTrips {
    private final Draft draft;
    private final Dice dice;

    SecretTrips(Draft draft) {
        this.draft = draft;
        dice = draft.dice;
    }

    boolean alone(Person person, Place place, Span span) {
        Optional<Secret> secret = draft.unusedSecret(each -> !each.pair() && each.suits(place));
        if (secret.isEmpty() || !isPrivate(place, span)) {
            return false;
        }
        boolean shielded = draft.premise.rank().isAtLeast(Rank.INSPECTOR)
                && dice.percent(30)
                && new Loyalties(draft)
                        .arrangeCover(person, ClassicHours.EVENING.within(span.from() - 2, span.to() + 2));
        if (!send(person, place, span, secret.get(), null)) {
            return false;
        }
        if (shielded) {
            new Loyalties(draft).shield(draft.liars.get(draft.liars.size() - 1));
        }
        return true;
    }

    /** Meets a partner at the place, or wherever suits if that is null. */
    boolean together(Person person, @Nullable Place wanted, Span span) {
        Optional<Person> partner = Lists.first(
                draft.idle(span), other -> !other.id().equals(person.id()) && !draft.areTied(person.id(), other.id()));
        if (partner.isEmpty()) {
            return false;
        }
        Person other = partner.get();
        Place host = draft.village.place(other.home());
        boolean livesAlone =
                !host.kind().equals("inn") && !Lists.any(draft.village.kin(), tie -> tie.involves(other.id()));
        Place place = wanted != null ? wanted : livesAlone && dice.percent(40) ? host : dice.pick(draft.waysides);
        Loyalties loyalties = new Loyalties(draft);
        Optional<Secret> secret = draft.unusedSecret(
                each -> each.pair() && each.suits(place) && (!each.love() || loyalties.couldCourt(person, other)));
        if (secret.isEmpty() || (place.isOutdoors() && !isPrivate(place, span))) {
            return false;
        }
        // The host of a meeting has to claim to have been out, or there would be no lie to catch.
        if (!place.isOutdoors()
                && !draft.of(other).visit(dice.pick(draft.waysides).id(), span)) {
            return false;
        }
        if (!send(person, place, span, secret.get(), other.id())) {
            return false;
        }
        if (secret.get().love()) {
            loyalties.court(person, other);
        }
        draft.spoiled |= !send(other, place, span, secret.get(), person.id());
        return !draft.spoiled;
    }

    private boolean isPrivate(Place place, Span span) {
        return draft.isClearOfTheCrime(place)
                && draft.isEmpty(
                        place.id(), span.quarters(), draft.village.victim().id());
    }

    private boolean send(Person person, Place place, Span span, Secret secret, @Nullable PersonId partner) {
        Itinerary itinerary = draft.of(person);
        List<PlaceId> story = itinerary.path();
        if (story.get(span.from()).equals(place.id()) || !itinerary.keep(place.id(), span)) {
            return false;
        }
        // A roundabout way there gives somebody a chance of seeing them.
        if (span.from() > 1 && dice.percent(60)) {
            dice.pickAny(draft.waysides, via -> draft.village.quartersBetween(via.id(), place.id()) == 1)
                    .ifPresent(via -> itinerary.visit(via.id(), Span.at(span.from() - 1)));
        }
        itinerary.pin(ClassicHours.ALL);
        draft.liars.add(new Liar(person.id(), story, secret, partner, place.id()));
        return true;
    }
}
