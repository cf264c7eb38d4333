package roguedetective.classic.generator;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Rank;
import roguedetective.classic.technique.Technique;
import roguedetective.evidence.Span;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;

/**
 * Picks innocents who look as guilty as the killer, and gives each an evening that only a certain
 * kind of reasoning can clear. Whether it really does is for the solver to say.
 */
final class Rivals {
    private final Draft draft;
    private final Dice dice;
    private final Routines routines;
    private final SecretTrips trips;

    Rivals(Draft draft) {
        this.draft = draft;
        dice = draft.dice;
        routines = new Routines(draft);
        trips = new SecretTrips(draft);
    }

    boolean plan() {
        Premise premise = draft.premise;
        List<Person> lookalikes = draft.idle(draft.around(1, 1));
        lookalikes.sort(Comparator.comparingInt(person -> -resemblance(person)));
        int count = premise.rank().isAtLeast(Rank.INSPECTOR) ? 3 : dice.between(2, 3);
        if (lookalikes.size() <= count) {
            return false;
        }
        draft.rivals.addAll(lookalikes.subList(0, count));
        // Rivals are spoken for from here on, so that none is drafted as another's witness.
        for (Person rival : draft.rivals) {
            draft.cast.add(rival.id());
        }
        callWhereTheWeaponIs();
        Person chief = draft.rivals.get(0);
        chooseWhatShows(chief);
        boolean timed = premise.has(Technique.WALKING_TIME) || premise.has(Technique.UNSEEN);
        boolean secretAlibi = premise.has(Technique.SECRET_OUT) && !timed && dice.percent(50);
        if (!clear(chief, secretAlibi) || (draft.murder.isByTunnel() && !watchTheKillersDoor())) {
            return false;
        }
        if (!postOnlookers(premise.has(Technique.SECRET_OUT) && !secretAlibi)) {
            return false;
        }
        draft.rivals.subList(1, count).forEach(this::occupy);
        addLiars();
        return !draft.spoiled;
    }

    private boolean clear(Person chief, boolean bySecret) {
        if (draft.premise.has(Technique.WALKING_TIME)) {
            return seenFarOff(chief);
        }
        if (draft.premise.has(Technique.UNSEEN)) {
            return shutIn(chief);
        }
        return bySecret
                ? trips.together(chief, null, draft.around(dice.between(0, 1), dice.between(0, 1)))
                : inCompany(chief);
    }

    private boolean watchTheKillersDoor() {
        return routines.postWatcher(
                draft.murder.hide().id(), draft.around(2, 2), person -> !draft.areTied(person.id(), draft.killer.id()));
    }

    /** The killer called there, so a call there must not mark the killer out. */
    private void callWhereTheWeaponIs() {
        for (Person rival : draft.rivals) {
            if (!draft.premise.plot().weaponAtScene() && dice.percent(80)) {
                draft.of(rival).keep(draft.murder.weaponHome().id(), Span.at(dice.below(draft.murder.quarter() - 3)));
            }
        }
    }

    /** What the chief rival shares, so that looks alone will not do, and that most of the others lack. */
    private void chooseWhatShows(Person chief) {
        List<Trait> visible = dice.shuffled(Lists.where(
                draft.killer.traits(),
                trait -> trait.isVisible() && !Lists.any(draft.traces, trace -> trace.trait() == trait)));
        visible.sort(Comparator.comparingInt(
                trait -> Lists.where(draft.rivals, rival -> rival.has(trait)).size()));
        draft.showing.addAll(Lists.any(visible, chief::has) ? Lists.where(visible, chief::has) : visible);
    }

    private boolean fitsTheDescriptions(Person rival) {
        boolean seen = !draft.showing.isEmpty()
                && Lists.any(
                        draft.innocents(),
                        person -> draft.isLookingAt(person, draft.murder.scene().id(), draft.murder.quarter()))
                && !draft.murder.isByTunnel();
        return !Lists.any(draft.traces, trace -> draft.killer.has(trace.trait()) && !rival.has(trace.trait()))
                && (!seen || rival.has(draft.showing.get(0)));
    }

    private int resemblance(Person person) {
        int shared = Lists.where(draft.killer.traits(), person::has).size();
        return shared
                + (Lists.any(draft.traces, trace -> draft.killer.has(trace.trait()) && !person.has(trace.trait()))
                        ? 0
                        : 10);
    }

    private boolean inCompany(Person rival) {
        Span span = draft.around(dice.between(0, 2), dice.between(0, 2));
        return Lists.first(draft.idle(span), other -> !draft.areTied(rival.id(), other.id()))
                .filter(other -> routines.meet(
                        rival,
                        other,
                        dice.percent(50)
                                ? other.home()
                                : draft.gatherings.get(0).place(),
                        span))
                .isPresent();
    }

    private boolean seenFarOff(Person rival) {
        Span span = dice.percent(50) ? draft.around(dice.between(1, 3), -1) : draft.around(-1, dice.between(1, 3));
        for (Person other : draft.idle(span)) {
            Optional<Place> far = dice.pickAny(
                    draft.village.places(),
                    place -> draft.village.quartersBetween(
                                            place.id(), draft.murder.scene().id())
                                    > 1
                            && draft.isClearOfTheCrime(place)
                            && (place.isOutdoors()
                                    || place.id().equals(other.home())
                                    || place.id().equals(draft.gatherings.get(0).place())));
            if (far.isPresent()
                    && !draft.areTied(rival.id(), other.id())
                    && routines.meet(rival, other, far.get().id(), span)) {
                draft.of(rival).pin(draft.around(0, 0).quarters());
                return true;
            }
        }
        return false;
    }

    private boolean shutIn(Person rival) {
        Span span = draft.around(dice.between(1, 2), dice.between(1, 2));
        Optional<Place> building = dice.pickAny(
                draft.village.places(),
                place -> (place.id().equals(rival.home()) || place.kind().equals("hall"))
                        && draft.isClearOfTheCrime(place)
                        && draft.village.cellars().stairIn(place.id()).isEmpty()
                        && !draft.night.overlooking(place.id()).isEmpty());
        if (building.isEmpty()) {
            return false;
        }
        PlaceId place = building.get().id();
        draft.gatherings.removeIf(gathering -> gathering.place().equals(place)
                && draft.gatherings.size() > 1
                && !building.get().kind().equals("inn"));
        return draft.of(rival).keep(place, span)
                && draft.of(rival).keep(dice.pick(draft.waysides).id(), Span.at(span.from() - 1))
                && routines.postWatcher(
                        place,
                        span,
                        person -> !draft.areTied(person.id(), rival.id())
                                && !person.home().equals(place));
    }

    /** Someone to see a figure at the scene; if they must be a liar, what they saw waits on their secret. */
    private boolean postOnlookers(boolean secretly) {
        PlaceId scene = draft.murder.scene().id();
        Span span = draft.around(dice.between(0, 1), draft.murder.isMoved() ? 0 : dice.between(0, 1));
        if (secretly) {
            Optional<Place> vantage = dice.pickAny(
                    draft.night.overlooking(scene), place -> place.isOutdoors() && draft.isClearOfTheCrime(place));
            List<Person> idle = draft.idle(span);
            if (vantage.isEmpty() || draft.murder.isByTunnel()) {
                return trips.together(draft.rivals.get(1), null, span);
            }
            if (idle.isEmpty()
                    || !(dice.percent(30)
                            ? trips.together(idle.get(0), vantage.get(), span)
                            : trips.alone(idle.get(0), vantage.get(), span))) {
                return false;
            }
        }
        if (dice.percent(secretly ? 25 : 75)) {
            routines.postWatcher(scene, span, person -> true);
        }
        return true;
    }

    /** A rival whom looks will not rule out needs a witness; one whom they will can be left alone. */
    private void occupy(Person rival) {
        Span span = draft.around(dice.between(0, 1), dice.between(0, 1));
        if (!draft.of(rival).isFree(span)) {
            return;
        }
        boolean mayLie = draft.premise.rank().isAtLeast(Rank.SERGEANT);
        if (fitsTheDescriptions(rival)) {
            if (!(mayLie && dice.percent(60) && trips.together(rival, null, span))) {
                inCompany(rival);
            }
        } else if (mayLie && dice.percent(60)) {
            trips.alone(rival, dice.pick(draft.waysides), span);
        } else {
            draft.of(rival).pin(span.quarters());
        }
    }

    private void addLiars() {
        int wanted = Acceptance.leastLiars(draft.premise.rank())
                + (draft.premise.rank() == Rank.CONSTABLE ? 0 : dice.below(2));
        for (int tries = 0; tries < 6 && draft.liars.size() < wanted; tries++) {
            int shift = dice.percent(70) ? 0 : dice.between(-3, 3);
            Span span = draft.around(dice.between(0, 1) - shift, dice.between(0, 1) + shift);
            List<Person> idle = draft.idle(span);
            if (!idle.isEmpty() && !(dice.percent(30) && trips.together(idle.get(0), null, span))) {
                trips.alone(idle.get(0), dice.pick(draft.waysides), span);
            }
        }
    }
}
