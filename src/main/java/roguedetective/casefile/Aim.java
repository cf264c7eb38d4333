package roguedetective.casefile;

import java.util.List;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** What there is to do about a lead. */
public sealed interface Aim {
    /** An answer for every kind of aim, so that none can be overlooked. */
    interface Each<R> {
        R body();

        R search(PlaceId place);

        R tunnel();

        R look(Thing thing);

        R follow(String trail);

        R stand(PlaceId place);

        R pace(PlaceId one, PlaceId other);

        R ask(PersonId who, List<Topic> topics);
    }

    <R> R match(Each<R> each);

    /** Examine the body. */
    record Body() implements Aim {
        @Override
        public <R> R match(Each<R> each) {
            return each.body();
        }
    }

    /** Search the whole of a place. */
    record Ground(PlaceId place) implements Aim {
        @Override
        public <R> R match(Each<R> each) {
            return each.search(place);
        }
    }

    /** Search under the village. */
    record Tunnel() implements Aim {
        @Override
        public <R> R match(Each<R> each) {
            return each.tunnel();
        }
    }

    /** Go and look at one thing. */
    record Look(Thing thing) implements Aim {
        @Override
        public <R> R match(Each<R> each) {
            return each.look(thing);
        }
    }

    /** Follow some marks on the ground. */
    record Marks(String trail) implements Aim {
        @Override
        public <R> R match(Each<R> each) {
            return each.follow(trail);
        }
    }

    /** Stand where someone stood. */
    record Vantage(PlaceId place) implements Aim {
        @Override
        public <R> R match(Each<R> each) {
            return each.stand(place);
        }
    }

    /** Time the way between two places. */
    record Distance(PlaceId one, PlaceId other) implements Aim {
        @Override
        public <R> R match(Each<R> each) {
            return each.pace(one, other);
        }
    }

    /** Put these to someone. */
    record Interview(PersonId who, List<Topic> topics) implements Aim {
        @Override
        public <R> R match(Each<R> each) {
            return each.ask(who, topics);
        }
    }
}
