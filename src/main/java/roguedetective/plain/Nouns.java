package roguedetective.plain;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.play.Accuse;
import roguedetective.play.Item;
import roguedetective.play.Topic;
import roguedetective.play.View;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.Village;

/** What the detective can name just now. */
final class Nouns {
    private final View view;
    private final Village village;

    Nouns(View view) {
        this.view = view;
        village = view.village();
    }

    Lexicon<Person> people() {
        return people(village.living(), "person");
    }

    Lexicon<Person> suspects() {
        return people(village.suspects(), "suspect");
    }

    private static Lexicon<Person> people(List<Person> people, String what) {
        Lexicon<Person> lexicon = new Lexicon<>(what);
        people.forEach(person -> lexicon.add(person, person.name(), person.trade()));
        return lexicon;
    }

    Lexicon<Place> places() {
        Lexicon<Place> lexicon = new Lexicon<>("place");
        village.places()
                .forEach(place -> lexicon.add(
                        place,
                        place.name(),
                        place.kind()
                                + (place.kind().equals("inn") ? " pub" : "")
                                + (place.id().equals(view.scene().id()) ? " scene" : "")
                                + (place.id().equals(village.victim().home()) ? " victims house home" : "")));
        return lexicon;
    }

    Lexicon<Topic> topics() {
        Lexicon<Topic> lexicon = new Lexicon<Topic>("topic")
                .add(
                        Topic.General.EVENING,
                        "evening",
                        "alibi story night whereabouts movements himself herself yourself themselves where")
                .add(Topic.General.SEEN, "seen", "saw see heard hear sightings noise anything odd")
                .add(
                        Topic.General.VICTIM,
                        "victim",
                        "body murder death time cause " + village.victim().name())
                .add(Topic.General.GOSSIP, "gossip", "village rumours motives motive sweethearts ties");
        view.casebook()
                .things()
                .forEach(thing -> lexicon.add(
                        new Topic.What(thing),
                        thing.name(),
                        view.casebook().weapons().contains(thing) ? "weapon" : ""));
        for (String other : view.knowsOfTheTunnel() ? List.of("prints", "tunnel") : List.of("prints")) {
            lexicon.add(new Topic.What(new Thing(other)), other, "");
        }
        return lexicon.addAll(people(), person -> new Topic.Who(person.id()))
                .addAll(places(), place -> new Topic.Where(place.id()));
    }

    /** A time from 8:00 to 11:45 is taken to be in the evening. */
    static OptionalInt quarter(Words words) {
        OptionalInt time = words.time();
        int minutes = time.orElse(0) % (12 * 60) - 8 * 60;
        if (time.isPresent() && (minutes < 0 || minutes % 15 != 0)) {
            throw new Unclear("The evening runs from 20:00 to 23:45, in quarter-hours.");
        }
        return time.isPresent() ? OptionalInt.of(minutes / 15) : time;
    }

    Lexicon<Thing> weapons() {
        Lexicon<Thing> lexicon = new Lexicon<>("weapon");
        view.casebook().weapons().forEach(thing -> lexicon.add(thing, thing.name(), ""));
        return lexicon.add(Accuse.UNKNOWN_WEAPON, Accuse.UNKNOWN_WEAPON.name(), "");
    }

    Lexicon<String> motives() {
        Lexicon<String> lexicon = new Lexicon<>("motive");
        for (String name : view.casebook().motives()) {
            // The table's own id for a motive is often the other word for it: debt for loan, will for inheritance.
            Optional<Node> row = Lists.first(
                    view.assets().file("motives").items(),
                    each -> each.text("name").equals(name) && each.has("id"));
            lexicon.add(name, name, "motive " + row.map(each -> each.text("id")).orElse(""));
        }
        return lexicon.add(Accuse.UNKNOWN_MOTIVE, Accuse.UNKNOWN_MOTIVE, "");
    }

    Lexicon<Item> kit() {
        Lexicon<Item> lexicon = new Lexicon<>("item of kit");
        Stream.concat(view.detective().worn().stream(), view.detective().carried().stream())
                .distinct()
                .forEach(item -> lexicon.add(item, item.name(), ""));
        return lexicon;
    }

    Lexicon<Item.Lying> lying() {
        Lexicon<Item.Lying> lexicon = new Lexicon<>("item in sight");
        view.itemsInSight().forEach(lying -> lexicon.add(lying, lying.item().name(), ""));
        return lexicon;
    }

    Entry entry(int number) {
        return view.casebook()
                .entry(number)
                .orElseThrow(() -> new Unclear("The casebook has no entry " + number + ". It has "
                        + English.count(view.casebook().entries().size(), "entry", "entries") + "."));
    }
}
