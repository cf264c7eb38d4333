package roguedetective.play.errand;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.Aim;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Point;
import roguedetective.play.action.ExamineBody;
import roguedetective.play.action.Search;
import roguedetective.play.action.Wait;
import roguedetective.play.known.Caution;
import roguedetective.play.known.View;
import roguedetective.play.talk.Ask;
import roguedetective.play.values.GameTime;
import roguedetective.play.world.Action;
import roguedetective.village.Building;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;

/** Something that takes many steps, which a {@link Journey} carries out. */
public sealed interface Errand
        permits Errand.Go,
                Errand.Reach,
                Errand.Call,
                Errand.Follow,
                Errand.Comb,
                Errand.CombTunnel,
                Errand.ViewBody,
                Errand.Fight,
                Errand.Do,
                Sleuthing {
    Plan plan(View view);

    /** What to ask a player first, if it is costly or final. */
    default Optional<Caution> caution(View view) {
        return Optional.empty();
    }

    static Errand following(Aim aim) {
        return aim.match(new Aim.Each<Errand>() {
            @Override
            public Errand body() {
                return new ViewBody();
            }

            @Override
            public Errand search(PlaceId place) {
                return new Comb(place);
            }

            @Override
            public Errand tunnel() {
                return new CombTunnel();
            }

            @Override
            public Errand look(Thing thing) {
                return new Sleuthing.Inspect(thing);
            }

            @Override
            public Errand follow(String trail) {
                return new Sleuthing.Trace(trail);
            }

            @Override
            public Errand stand(PlaceId place) {
                return new Sleuthing.Stand(place);
            }

            @Override
            public Errand pace(PlaceId one, PlaceId other) {
                return new Sleuthing.Pace(one, other);
            }

            @Override
            public Errand ask(PersonId who, List<Topic> topics) {
                return new Call(who, new Ask(who, topics));
            }
        });
    }

    /** Walks to a place. */
    record Go(PlaceId place) implements Errand {
        @Override
        public Plan plan(View view) {
            return new Walk(view).to(view.village().place(place).anchor(), 0, null);
        }
    }

    /** Walks to a cell, on either level, and perhaps does something there. */
    record Reach(Point point, @Nullable Action then) implements Errand {
        public Reach(Point point) {
            this(point, null);
        }

        @Override
        public Plan plan(View view) {
            return new Walk(view).to(point, view.village().terrain().at(point).isPassable() ? 0 : 1, then);
        }
    }

    /** Finds a person, and then does this. */
    record Call(PersonId who, Action action) implements Errand {
        @Override
        public Plan plan(View view) {
            Pursuit pursuit = new Pursuit(view, who, true);
            return () -> view.senses().canTalkTo(who) ? Plan.Next.lastly(action) : pursuit.next();
        }

        @Override
        public Optional<Caution> caution(View view) {
            return new Do(action).caution(view);
        }
    }

    /** Keeps a person in sight for an hour, and in a case with fieldwork does it by stealth. */
    record Follow(PersonId who) implements Errand {
        @Override
        public Plan plan(View view) {
            if (view.field().isOffered()) {
                return new Shadowing(view, who);
            }
            Pursuit pursuit = new Pursuit(view, who, false);
            int until = view.time().tick() + GameTime.HOUR;
            return () -> view.time().tick() >= until
                    ? Plan.Next.DONE
                    : view.senses().canTalkTo(who) ? Plan.Next.on(Wait.MOMENT) : pursuit.next();
        }
    }

    /** Walks to a place and searches all of it. */
    record Comb(PlaceId place) implements Errand {
        @Override
        public Plan plan(View view) {
            Place whole = view.village().place(place);
            Building building = whole.building();
            Walk walk = new Walk(view);
            if (building == null) {
                return walk.to(whole.anchor(), 0, new Search());
            }
            building.rooms()
                    .forEach(room -> walk.to(
                            new Point(room.floor().centre().x(), whole.anchor().y()), 0, new Search()));
            return walk;
        }

        @Override
        public Optional<Caution> caution(View view) {
            return Caution.beforeSearching(view.village().place(place), view);
        }
    }

    /** Goes down the nearest stairs, follows the tunnel, and searches it. */
    record CombTunnel() implements Errand {
        @Override
        public Plan plan(View view) {
            return new Walk(view).to(view.village().cellars().midway(), 0, new Search());
        }
    }

    /** Walks to the body and examines it. */
    record ViewBody() implements Errand {
        @Override
        public Plan plan(View view) {
            return new Walk(view).to(view.body(), 1, new ExamineBody());
        }
    }

    /** Goes for the nearest foe in sight, or for a killer on the run, until it is over. */
    record Fight() implements Errand {
        @Override
        public Plan plan(View view) {
            return new Scuffle(view);
        }
    }

    /** Does this where the detective stands. */
    record Do(Action action) implements Errand {
        @Override
        public Plan plan(View view) {
            return () -> Plan.Next.lastly(action);
        }

        /** In a chase there is nothing left to lose. */
        @Override
        public Optional<Caution> caution(View view) {
            return view.isChase() ? Optional.empty() : action.caution(view);
        }
    }
}
