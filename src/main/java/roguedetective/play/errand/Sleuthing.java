package roguedetective.play.errand;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import roguedetective.casefile.Exhibit;
import roguedetective.content.Slots;
import roguedetective.evidence.Thing;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.action.Climb;
import roguedetective.play.action.LookAt;
import roguedetective.play.action.Refuse;
import roguedetective.play.action.Step;
import roguedetective.play.field.CastAbout;
import roguedetective.play.field.Conclude;
import roguedetective.play.field.LookOut;
import roguedetective.play.field.NoteTheTime;
import roguedetective.play.known.View;
import roguedetective.play.values.Spoor;
import roguedetective.play.values.Tip;
import roguedetective.village.PlaceId;
import roguedetective.village.ShortCut;

/** The errands of a case with fieldwork. */
public sealed interface Sleuthing extends Errand {
    /** Walks to a thing, or to where it is said to be until it comes in sight, and looks at it. */
    record Inspect(Thing thing) implements Sleuthing {
        @Override
        public Plan plan(View view) {
            Route route = new Route(view);
            Deque<Point> vantages = new ArrayDeque<>(view.field()
                    .tip(Tip.Kind.LOOK, thing)
                    .map(tip -> view.village().place(tip.place()))
                    .map(place -> List.of(place.front(), place.anchor()))
                    .orElse(List.of()));
            return () -> {
                Optional<Exhibit> found = view.field().exhibit(thing);
                if (found.isPresent()) {
                    Point at = found.get().at();
                    boolean spied =
                            view.hasSpyglass() && view.field().thingsInSight().contains(found.get());
                    return spied || view.at().stepsTo(at) <= 1
                            ? Plan.Next.lastly(new LookAt(found.get()))
                            : route.admittedTo(at);
                }
                vantages.removeIf(view.at()::equals);
                return vantages.isEmpty()
                        ? Plan.Next.lastly(new Refuse("look.lost", Slots.of("thing", thing)))
                        : route.admittedTo(vantages.element());
            };
        }
    }

    /** Follows a trail from the furthest of it that has been seen, until it ends or is lost. */
    record Trace(String trail) implements Sleuthing {
        @Override
        public Plan plan(View view) {
            Route route = new Route(view);
            Supplier<Optional<Spoor>> spoor =
                    () -> Lists.first(view.field().trails(), each -> each.name().equals(trail));
            boolean again = spoor.get().filter(Spoor::finished).isPresent();
            return () -> spoor.get()
                    .map(known -> known.finished() && !again
                            ? Plan.Next.DONE
                            : !view.at().equals(known.furthest())
                                    ? route.admittedTo(known.furthest())
                                    : new Plan.Next(Optional.of(new CastAbout(trail)), again))
                    .orElseGet(() -> Plan.Next.lastly(new CastAbout(trail)));
        }
    }

    /** Goes to where someone at this place would have looked out from, and looks. */
    record Stand(PlaceId place) implements Sleuthing {
        @Override
        public Plan plan(View view) {
            Point lookout = view.village().place(place).lookout();
            Route route = new Route(view);
            return () ->
                    view.at().stepsTo(lookout) <= 1 ? Plan.Next.lastly(new LookOut(place)) : route.admittedTo(lookout);
        }
    }

    /** Goes to the nearer of two places, and from there on foot to the other. */
    record Pace(PlaceId one, PlaceId other) implements Sleuthing {
        @Override
        public Plan plan(View view) {
            List<Point> ends = Lists.map(
                    List.of(one, other), place -> view.village().place(place).front());
            Point start = Lists.least(ends, view.at()::stepsTo);
            Deque<Point> left = new ArrayDeque<>(List.of(start, ends.get(1 - ends.indexOf(start))));
            Route route = new Route(view);
            return () -> {
                if (left.element().equals(view.at())) {
                    left.remove();
                }
                return left.isEmpty() || one.equals(other)
                        ? Plan.Next.lastly(new NoteTheTime(one, other))
                        : Plan.Next.on(
                                route.towards(left.element(), left.size() == 1 ? Step.Pace.ON_FOOT : Step.Pace.USUAL)
                                        .orElseGet(() -> new Refuse("go.noWay", new Slots())));
            };
        }
    }

    /** Gets behind something, and waits to see who comes or what they do. */
    record Hide() implements Sleuthing {
        @Override
        public Plan plan(View view) {
            return new Vigil(view);
        }
    }

    /** Goes to the nearer end of a short cut, and through it. */
    record Cut(ShortCut cut) implements Sleuthing {
        @Override
        public Plan plan(View view) {
            Point start =
                    Lists.least(List.of(cut.one(), cut.other()), view.around().above()::stepsTo);
            Point end = start.equals(cut.one()) ? cut.other() : cut.one();
            if (cut.obstacle() == ShortCut.Obstacle.DARK) {
                Walk walk = view.around().isBelow() ? new Walk(view) : new Walk(view).to(start, 0, new Climb());
                return walk.to(view.village().cellars().across(end), 0, new Climb());
            }
            Route route = new Route(view);
            return () -> view.at().equals(end)
                    ? Plan.Next.DONE
                    : cut.passage().contains(view.at())
                            ? Plan.Next.on(new Step(Direction.towards(view.at(), end), true))
                            : route.admittedTo(start);
        }
    }

    /** Goes down each side passage in turn, until there is something to see. */
    record Explore() implements Sleuthing {
        @Override
        public Plan plan(View view) {
            Route route = new Route(view);
            int started = view.time().tick();
            int items = view.senses().itemsInSight().size();
            int foes = view.senses().foesInSight().size();
            // The nearest as the crow flies may change with every step.
            Deque<Point> chosen = new ArrayDeque<>();
            return () -> {
                chosen.removeIf(end -> view.senses().hasSeen(end.x(), end.y()));
                view.around().unseenVault().filter(any -> chosen.isEmpty()).ifPresent(chosen::add);
                Optional<Point> vault = Optional.ofNullable(chosen.peek());
                if (vault.isEmpty()) {
                    return Plan.Next.lastly(
                            view.time().tick() == started
                                    ? new Refuse(
                                            view.around().isBelow() ? "explore.done" : "explore.above", new Slots())
                                    : new Conclude("explore.done", new Slots()));
                }
                return view.senses().itemsInSight().size() > items
                                || view.senses().foesInSight().size() > foes
                        ? Plan.Next.lastly(new Conclude("explore.found", new Slots()))
                        : route.admittedTo(vault.get());
            };
        }
    }
}
