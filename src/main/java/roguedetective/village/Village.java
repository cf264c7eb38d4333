package roguedetective.village;

import java.util.List;
import java.util.Optional;
import roguedetective.content.English;
import roguedetective.content.Named;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;

/**
 * Everything that is common knowledge. The suspects come first among the people, and then the
 * victim, the constable and the doctor.
 *
 * @param walks a row for each place, with a digit for each place: the quarter-hours between them
 */
public record Village(
        String name,
        Terrain terrain,
        Cellars cellars,
        List<Place> places,
        List<String> walks,
        List<Point> lamps,
        List<Person> people,
        List<Kinship> kin) {
    public static final int STEPS_PER_MINUTE = 4;
    public static final int STEPS_PER_QUARTER = 15 * STEPS_PER_MINUTE;

    public Place place(PlaceId id) {
        return places.get(id.index());
    }

    public Person person(PersonId id) {
        return people.get(id.index());
    }

    public List<Person> suspects() {
        return people.subList(0, people.size() - 3);
    }

    /** As the speaker calls them: by their first name, unless they are the speaker's parent. */
    public Named calledBy(PersonId speaker, PersonId other) {
        Person person = person(other);
        return kinship(speaker, other)
                .filter(tie -> tie.kind() == Kinship.Kind.PARENT
                        && tie.one().equals(other)
                        && person.pronoun() != Pronoun.THEY)
                .<Named>map(tie -> form ->
                        form.isEmpty() || form.equals("first") ? English.capital(tie.role(person)) : person.form(form))
                .orElseGet(person::familiar);
    }

    public Person victim() {
        return people.get(people.size() - 3);
    }

    public Person constable() {
        return people.get(people.size() - 2);
    }

    public Person doctor() {
        return people.get(people.size() - 1);
    }

    public List<Person> living() {
        return Lists.where(people, person -> person.role() != Person.Role.VICTIM);
    }

    public List<Place> outdoors() {
        return Lists.where(places, Place::isOutdoors);
    }

    public Place placeOfKind(String kind) {
        return Lists.first(places, place -> place.kind().equals(kind)).orElseThrow();
    }

    /** Nobody can be at one place and then at the other in fewer quarter-hours than this. */
    public int quartersBetween(PlaceId from, PlaceId to) {
        return walks.get(from.index()).charAt(to.index()) - '0';
    }

    public Optional<Kinship> kinship(PersonId one, PersonId other) {
        for (Kinship tie : kin) {
            if (tie.involves(one) && tie.relativeOf(one).equals(other)) {
                return Optional.of(tie);
            }
        }
        return Optional.empty();
    }

    public Optional<Place> buildingAt(Point point) {
        for (Place place : places) {
            Building building = place.building();
            if (building != null && building.covers(point)) {
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }

    public Optional<Room> roomAt(Point point) {
        return buildingAt(point).map(Place::building).flatMap(building -> building.roomAt(point));
    }

    /** Below ground, it is the place whose stairs are nearest. */
    public Place placeAt(Point point) {
        if (cellars.isBelow(point)) {
            return place(Lists.least(cellars.stairs(), stair -> stair.head().apparentSquare(cellars.across(point)))
                    .place());
        }
        return buildingAt(point)
                .orElseGet(() -> Lists.least(
                        outdoors(),
                        place -> Rect.around(place.anchor(), 5, 3).contains(point)
                                ? point.apparentSquare(place.anchor()) - 1000
                                : Lists.least(place.spine(), point::apparentSquare)
                                        .apparentSquare(point)));
    }

    public boolean isLamplit(Point point) {
        return Lists.any(lamps, lamp -> lamp.apparentSquare(point) <= 25);
    }
}
