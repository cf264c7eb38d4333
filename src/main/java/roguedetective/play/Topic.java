package roguedetective.play;

import java.util.List;
import roguedetective.content.English;
import roguedetective.evidence.Background;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Span;
import roguedetective.evidence.Testimony;
import roguedetective.evidence.Thing;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** Something to ask about. */
public sealed interface Topic {
    /** Tells topics apart in a save. */
    String key();

    /** As a menu shows it. */
    String label(Village village);

    /** Whether a fact answers it, whatever general question would also bring the fact out. */
    boolean covers(Fact fact);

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
        public String label(Village village) {
            return this == VICTIM ? label + ", " + village.victim().name() : label;
        }

        @Override
        public boolean covers(Fact fact) {
            return this == GOSSIP && fact instanceof Background.Motive;
        }
    }

    /** A living person. */
    record Who(PersonId person) implements Topic {
        @Override
        public String key() {
            return "person " + person.index();
        }

        @Override
        public String label(Village village) {
            return village.person(person).name();
        }

        @Override
        public boolean covers(Fact fact) {
            return fact.about().contains(person) && !(fact instanceof Background.Access);
        }
    }

    /** A place. */
    record Where(PlaceId place) implements Topic {
        @Override
        public String key() {
            return "place " + place.index();
        }

        @Override
        public String label(Village village) {
            return village.place(place).title();
        }

        @Override
        public boolean covers(Fact fact) {
            return fact.places().contains(place) && !(fact instanceof Background.Access);
        }
    }

    /** A quarter-hour of last evening. */
    record When(int quarter) implements Topic {
        @Override
        public String key() {
            return "time " + quarter;
        }

        @Override
        public String label(Village village) {
            return Span.clock(quarter);
        }

        @Override
        public boolean covers(Fact fact) {
            return fact instanceof Testimony.Story
                    || fact.when().filter(span -> span.contains(quarter)).isPresent();
        }
    }

    /** An object that the casebook mentions. */
    record What(Thing thing) implements Topic {
        @Override
        public String key() {
            return "thing " + thing.name();
        }

        @Override
        public String label(Village village) {
            return "The " + thing.name();
        }

        @Override
        public boolean covers(Fact fact) {
            return fact.object().filter(thing::equals).isPresent();
        }
    }
}
