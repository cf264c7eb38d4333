package roguedetective.classic.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.Rank;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.table.Grudge;
import roguedetective.classic.table.Secret;
import roguedetective.classic.table.Tables;
import roguedetective.classic.technique.Technique;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;
import roguedetective.village.Village;

/** An evening under construction, and the ties between people that bear on it. */
final class Draft {
    /** Someone who will swear that a liar was with them. */
    record Shield(PersonId who, Liar loved) {}

    /** Where people collect for part of the evening. */
    record Gathering(PlaceId place, Span span) {}

    final Village village;
    final Night night;
    final Tables tables;
    final Premise premise;
    final Murder murder;
    final Person killer;
    final Dice dice;
    /** Places out of doors that people may pass through: nobody may stumble on the murder or the body. */
    final List<Place> waysides;

    final List<Gathering> gatherings = new ArrayList<>();
    final List<Liar> liars = new ArrayList<>();
    final List<Shield> shields = new ArrayList<>();
    final List<Background.Attachment> sweethearts = new ArrayList<>();
    final List<Finding.Dropped> dropped = new ArrayList<>();
    final List<Finding.Trace> traces = new ArrayList<>();
    /** Innocents whom the bare facts point to as much as to the killer. */
    final List<Person> rivals = new ArrayList<>();
    /** Buildings whose doors somebody happens to have an eye on. */
    final Set<PlaceId> watched = new HashSet<>();
    /** Those with a part already, whom nobody may borrow as a witness or a partner. */
    final Set<PersonId> cast = new HashSet<>();
    /** Whether the murder makes a noise. */
    final boolean noisy;
    /** The doctor's limits on the time of death. */
    final Span window;
    /** Seeds what each witness notices of a figure. */
    final long eyes;

    /** What shows of the killer at the scene, the most obvious first. */
    final List<Trait> showing = new ArrayList<>();

    final Map<PersonId, Grudge> grudges = new LinkedHashMap<>();
    /** For each suspect, the quarters spent at a window. */
    final Quarters[] atWindow;
    /** Whether a plan was left half made, such as a meeting that only one of the two can reach. */
    boolean spoiled;
    /** A harmless thing that someone left lying about. */
    Finding.@Nullable Dropped mislaid;
    /** Where the killer will claim to have been once the first story breaks. */
    List<PlaceId> secondStory = List.of();

    private final List<Itinerary> itineraries = new ArrayList<>();

    Draft(Village village, Night night, Tables tables, Premise premise, Murder murder, Dice dice) {
        this.village = village;
        this.night = night;
        this.tables = tables;
        this.premise = premise;
        this.murder = murder;
        this.dice = dice;
        killer = premise.killer();
        noisy = murder.weapon().way().equals("shot") || premise.has(Technique.RESET_WATCH) || dice.percent(65);
        eyes = dice.next();
        int length = premise.rank() == Rank.CONSTABLE ? 0 : dice.between(4, 6);
        int before = dice.between(0, length);
        window = around(before, length - before);
        waysides = Lists.where(village.outdoors(), this::isClearOfTheCrime);
        atWindow = new Quarters[village.suspects().size()];
        Arrays.fill(atWindow, Quarters.NONE);
        for (Person person : village.people().subList(0, atWindow.length + 1)) {
            itineraries.add(new Itinerary(this, person.home()));
        }
    }

    Itinerary of(PersonId person) {
        return itineraries.get(person.index());
    }

    Itinerary of(Person person) {
        return of(person.id());
    }

    List<List<PlaceId>> evening() {
        return Lists.map(itineraries, Itinerary::path);
    }

    boolean isClearOfTheCrime(Place place) {
        return !place.id().equals(murder.scene().id())
                && !place.id().equals(murder.body().id());
    }

    /** From so many quarters before the murder to so many after. */
    Span around(int before, int after) {
        return ClassicHours.EVENING.within(murder.quarter() - before, murder.quarter() + after);
    }

    List<Person> innocents() {
        return Lists.where(village.suspects(), person -> !person.id().equals(killer.id()));
    }

    /** Innocents with nothing arranged for the span and no story to keep up, in random order. */
    List<Person> idle(Span span) {
        return dice.shuffled(Lists.where(
                innocents(),
                person -> of(person).isFree(span)
                        && !cast.contains(person.id())
                        && liar(person.id()).isEmpty()));
    }

    Optional<Liar> liar(PersonId person) {
        return Lists.first(liars, liar -> liar.who().equals(person));
    }

    Optional<Shield> shield(PersonId person) {
        return Lists.first(shields, shield -> shield.who.equals(person));
    }

    boolean areTied(PersonId one, PersonId other) {
        return village.kinship(one, other).isPresent()
                || Lists.any(
                        sweethearts,
                        tie -> tie.about().contains(one) && tie.about().contains(other));
    }

    /** The quarters in which a story differs from the truth. */
    Quarters falseQuarters(Liar liar) {
        Quarters quarters = Quarters.NONE;
        for (int quarter = 0; quarter < ClassicHours.QUARTERS; quarter++) {
            if (!liar.story().get(quarter).equals(of(liar.who()).at(quarter))) {
                quarters = quarters.or(Quarters.of(quarter));
            }
        }
        return quarters;
    }

    /** The quarters from the killer's coming to the scene until the weapon is hidden. */
    Span guiltyQuarters() {
        return around(premise.plot().waits(), murder.isByTunnel() ? 0 : murder.isMoved() ? 2 : 1);
    }

    /** The quarters that a person will not speak of until their story breaks. */
    Quarters guardedQuarters(PersonId person) {
        return liar(person)
                .or(() -> shield(person).map(Shield::loved))
                .map(this::falseQuarters)
                .orElse(Quarters.NONE);
    }

    boolean isLookingAt(Person person, PlaceId place, int quarter) {
        PlaceId from = of(person).at(quarter);
        return (village.place(from).isOutdoors() || atWindow[person.id().index()].contains(quarter))
                && Lists.any(night.seenFrom(from), seen -> seen.id().equals(place));
    }

    boolean isEmpty(PlaceId place, Quarters quarters, PersonId but) {
        return !Lists.any(
                village.suspects(),
                person ->
                        !person.id().equals(but) && of(person).quartersAt(place).overlaps(quarters));
    }

    Optional<Secret> unusedSecret(Predicate<Secret> fits) {
        return dice.pickAny(
                tables.secrets(),
                secret -> fits.test(secret)
                        && !Lists.any(liars, liar -> liar.secret().name().equals(secret.name())));
    }

    void sitAtWindow(Person person, Span span) {
        atWindow[person.id().index()] = atWindow[person.id().index()].or(span.quarters());
    }
}
