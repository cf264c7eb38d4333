package roguedetective.casefile.stored;

import java.util.List;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Pronoun;
import roguedetective.village.Trait;

/** A villager, as stored. */
record StoredPerson(
        PersonId id,
        Person.Role role,
        String first,
        String name,
        Pronoun pronoun,
        int age,
        String trade,
        Person.Station station,
        String voice,
        List<Trait> traits,
        PlaceId home,
        List<Stop> routine) {
    record Stop(int minute, PlaceId place) {}

    static StoredPerson of(Person person) {
        return new StoredPerson(
                person.id(),
                person.role(),
                person.first(),
                person.name(),
                person.pronoun(),
                person.age(),
                person.trade(),
                person.station(),
                person.voice(),
                person.traits(),
                person.home(),
                Lists.map(person.routine(), stop -> new Stop(stop.minute(), stop.place())));
    }

    Person person() {
        return new Person(
                id,
                role,
                first,
                name,
                pronoun,
                age,
                trade,
                station,
                voice,
                traits,
                home,
                Lists.map(routine, stop -> new Person.Stop(stop.minute, stop.place)));
    }
}
