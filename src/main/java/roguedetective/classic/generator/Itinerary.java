package roguedetective.classic.generator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** One person's evening while it is planned: a place for each quarter-hour, always within a walk of the last. */
final class Itinerary {
    private final Draft draft;
    private final PlaceId[] path;
    /** Quarters that are spoken for. */
    private Quarters pinned = Quarters.NONE;

    /** By place, worked out when first asked for: every witness asks it of everyone for every place in view. */
    private final @Nullable Quarters[] stays;

    Itinerary(Draft draft, PlaceId home) {
        this.draft = draft;
        path = new PlaceId[ClassicHours.QUARTERS];
        Arrays.fill(path, home);
        stays = new Quarters[draft.village.places().size()];
    }

    PlaceId at(int quarter) {
        return path[quarter];
    }

    List<PlaceId> path() {
        return List.of(path);
    }

    Quarters quartersAt(PlaceId place) {
        Quarters known = stays[place.index()];
        if (known == null) {
            known = Quarters.at(place, Arrays.asList(path));
            stays[place.index()] = known;
        }
        return known;
    }

    boolean visits(PlaceId place) {
        return !quartersAt(place).isEmpty();
    }

    boolean isFree(Span span) {
        return !pinned.overlaps(span.quarters());
    }

    void pin(Quarters quarters) {
        pinned = pinned.or(quarters);
    }

    /** Makes an engagement that later plans must respect. */
    boolean keep(PlaceId place, Span span) {
        boolean made = visit(place, span);
        if (made) {
            pin(span.quarters());
        }
        return made;
    }

    /** Leaves as late and comes back as soon as the walk allows. False, with nothing changed, if an engagement is in the way. */
    boolean visit(PlaceId place, Span span) {
        PlaceId[] planned = path.clone();
        Arrays.fill(planned, span.from(), span.to() + 1, place);
        if (!join(planned, span.from(), -1) || !join(planned, span.to(), 1)) {
            return false;
        }
        for (int quarter = 0; quarter < path.length; quarter++) {
            if (pinned.contains(quarter) && !planned[quarter].equals(path[quarter])) {
                return false;
            }
        }
        System.arraycopy(planned, 0, path, 0, path.length);
        Arrays.fill(stays, null);
        return true;
    }

    /** Works outwards from one end of a visit, by way of places out of doors, until the old plan is in reach. */
    private boolean join(PlaceId[] planned, int end, int step) {
        Village village = draft.village;
        for (int quarter = end + step; quarter >= 0 && quarter < planned.length; quarter += step) {
            PlaceId from = planned[quarter - step];
            PlaceId goal = planned[quarter];
            if (village.quartersBetween(from, goal) <= 1) {
                return true;
            }
            Optional<Place> way = draft.dice.pickAny(
                    draft.waysides,
                    via -> village.quartersBetween(from, via.id()) == 1
                            && village.quartersBetween(via.id(), goal) < village.quartersBetween(from, goal));
            if (way.isEmpty()) {
                return false;
            }
            planned[quarter] = way.get().id();
        }
        return true;
    }
}
