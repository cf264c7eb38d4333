package roguedetective.evidence;

import java.util.List;
import java.util.Locale;
import roguedetective.content.English;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** Something to ask about. */
public sealed interface Topic {
    /** Tells topics apart. Saves hold it, so a key that has been released never changes. */
    String key();

    /** As a menu shows it. */
    String label(Village village, Evening evening);

    /** Whether a fact answers it, whatever general question would also bring the fact out. */
    boolean covers(Fact fact);

    /** As it stands in the middle of a sentence. */
    default String inSentence(Village village, Evening evening) {
        String label = label(village, evening);
        return label.startsWith("The ") ? "t" + label.substring(1) : label;
    }

    /** The topic that has this key. */
    static Topic of(String key) {
        String rest = key.substring(key.indexOf(' ') + 1);
        return switch (English.split(key).get(0)) {
            case "person" -> new Who(new PersonId(Integer.parseInt(rest)));
            case "place" -> new Where(new PlaceId(Integer.parseInt(rest)));
            case "time" -> new When(Integer.parseInt(rest));
            case "thing" -> new What(new Thing(rest));
            default -> General.valueOf(key.toUpperCase(Locale.ROOT));
        };
    }

    /** The questions that are put to everyone. */
    enum General implements Topic {
        EVENING("Their evening"),
        SEEN("What they saw or heard"),
        VICTIM("The victim"),
        GOSSIP("Village gossip");

        /** What a statement is made of. */
        public static final List<Topic> STATEMENT = List.of(EVENING, SEEN, VICTIM);

        private final String label;

        General(String label) {
            this.label = label;
        }

        @Override
        public String key() {
            return English.key(this);
        }

        @Override
        public String label(Village village, Evening evening) {
            return this == VICTIM ? label + ", " + village.victim().name() : label;
        }

        @Override
        public boolean covers(Fact fact) {
            return this == GOSSIP && fact.matter() == Matter.GRUDGE;
        }
    }

    /** A living person. */
    record Who(PersonId person) implements Topic {
        @Override
        public String key() {
            return "person " + person.index();
        }

        @Override
        public String label(Village village, Evening evening) {
            return village.person(person).name();
        }

        @Override
        public boolean covers(Fact fact) {
            return fact.about().contains(person) && fact.matter() != Matter.ACCESS;
        }
    }

    /** A place. */
    record Where(PlaceId place) implements Topic {
        @Override
        public String key() {
            return "place " + place.index();
        }

        @Override
        public String label(Village village, Evening evening) {
            return village.place(place).title();
        }

        @Override
        public boolean covers(Fact fact) {
            return fact.places().contains(place) && fact.matter() != Matter.ACCESS;
        }
    }

    /** A quarter-hour of last evening. */
    record When(int quarter) implements Topic {
        @Override
        public String key() {
            return "time " + quarter;
        }

        @Override
        public String label(Village village, Evening evening) {
            return evening.clock(quarter);
        }

        @Override
        public boolean covers(Fact fact) {
            return fact.speaksOf(quarter);
        }
    }

    /** An object that the casebook mentions. */
    record What(Thing thing) implements Topic {
        @Override
        public String key() {
            return "thing " + thing.name();
        }

        @Override
        public String label(Village village, Evening evening) {
            return English.capital(String.valueOf(thing.form("")));
        }

        @Override
        public boolean covers(Fact fact) {
            return fact.things().contains(thing);
        }
    }
}
