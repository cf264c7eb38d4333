package roguedetective.play.world;

import java.util.Optional;
import roguedetective.casefile.truth.Ensemble;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.actor.Temper;
import roguedetective.play.values.Regard;
import roguedetective.village.PersonId;

/** What each suspect makes of the detective. It all follows from what has been asked of whom, and so needs no state of its own. */
public final class Feelings {
    private static final int WARM = 2;

    private final World world;

    Feelings(World world) {
        this.world = world;
    }

    /** An interest in them warms, and so does saving them from arrest. Being talked over, shown up or pestered cools. */
    public Regard regard(PersonId who) {
        Optional<Ensemble> people = world.repartee.ensemble();
        if (people.isEmpty() || !world.village.person(who).isSuspect()) {
            return Regard.CIVIL;
        }
        Temper temper = world.villagers.of(who).temper();
        int interest = Lists.where(
                        world.repartee.open(
                                who,
                                saying -> saying.who().isPresent()
                                        && saying.thing().isPresent()),
                        saying -> world.notebook.hasAsked(
                                who, new Topic.What(saying.thing().orElseThrow())))
                .size();
        int score = Math.min(WARM, interest)
                + (world.notebook.hasAsked(who, new Topic.Who(who)) ? 1 : 0)
                + (people.get().suspected().equals(who)
                                && !world.notebook.casebook().fallen().isEmpty()
                        ? WARM
                        : 0)
                - (spread(who).isPresent() ? 2 * WARM : 0)
                - (temper.isBroken() ? 1 : 0)
                - temper.annoyance();
        return score >= WARM ? Regard.WARM : score < 0 ? Regard.COOL : Regard.CIVIL;
    }

    /** Their stake if that has been spread about, or else their secret. */
    public Optional<Thing> spread(PersonId who) {
        return spread(who, Matter.GRUDGE).or(() -> spread(who, Matter.SECRET));
    }

    /** The stake or the secret of theirs that the detective has raised with a neighbour, other than the one who told of it. */
    public Optional<Thing> spread(PersonId who, Matter matter) {
        return Lists.first(
                        world.notebook.casebook().entries(matter),
                        entry -> owner(entry).equals(Optional.of(who))
                                && Lists.any(
                                        world.village.suspects(),
                                        other -> !other.id().equals(who)
                                                && !other.id().equals(entry.speaker())
                                                && Lists.any(
                                                        entry.fact().things(),
                                                        thing -> world.notebook.hasAsked(
                                                                other.id(), new Topic.What(thing)))))
                .flatMap(entry -> entry.fact().object());
    }

    /** Whose private affair this is, as far as the casebook shows. */
    public Optional<PersonId> owner(Thing thing) {
        return Lists.first(
                        world.notebook.casebook().entries(),
                        entry -> (entry.is(Matter.GRUDGE) || entry.is(Matter.SECRET))
                                && entry.fact().mentions(thing))
                .flatMap(Feelings::owner);
    }

    private static Optional<PersonId> owner(Entry entry) {
        return entry.is(Matter.SECRET)
                ? entry.fact().speaker()
                : Lists.first(entry.fact().about(), any -> true);
    }
}
