package roguedetective.play.world;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.casefile.truth.Ensemble;
import roguedetective.casefile.truth.Saying;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.play.values.Acquaintance;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** Chooses what is said in a case that has a story: the most particular line that fits, and none a second time. */
public final class Repartee {
    private static final int CASES_A_ROUND = 6;

    private final World world;

    Repartee(World world) {
        this.world = world;
    }

    public Optional<Ensemble> ensemble() {
        return world.file.judge().ensemble();
    }

    /** The lines of this case that this person could say now, said already or not. Their own come first, and second thoughts before first. */
    public List<Saying> open(PersonId speaker, Predicate<Saying> fits) {
        List<Saying> open = Lists.where(
                ensemble().map(Ensemble::sayings).orElse(List.of()),
                saying -> saying.who().map(speaker::equals).orElse(!saying.of().equals(Optional.of(speaker)))
                        && fits.test(saying)
                        && (saying.after().isEmpty() || Lists.any(saying.after(), world.clues::isKnown)));
        open.sort(Comparator.comparingInt(
                saying -> saying.who().isEmpty() ? 2 : saying.after().isEmpty() ? 1 : 0));
        return open;
    }

    /** One of those that has not been said, which it now has. */
    public Optional<Saying> take(PersonId speaker, Predicate<Saying> fits) {
        return Lists.first(open(speaker, fits), saying -> spend(saying.words()));
    }

    public Optional<String> take(PersonId speaker, Saying.Cue cue) {
        return take(speaker, saying -> saying.cue() == cue).map(Saying::words);
    }

    /** A line from the stock of this person's voice. Empty if it has none left. */
    public Optional<String> inManner(Person speaker, String key, Slots slots) {
        return stock(world.assets.manner(speaker.voice()), key, slots);
    }

    /** Each case that the player has finished moves the start further round the list, so that the next does not open on the same lines. */
    public Optional<String> stock(Phrases file, String key, Slots slots) {
        Acquaintance past = world.rapport.acquaintance();
        List<String> lines = Dice.of(
                        (past.first().isEmpty() ? world.file.brief().seed() : past.first()) + key)
                .shuffled(file.has(key) ? file.all(key) : List.of());
        Collections.rotate(lines, -past.cases() * Math.max(1, lines.size() / CASES_A_ROUND));
        return Lists.first(lines, this::spend)
                .map(slots.and("victim", world.village.victim().familiar())::fill);
    }

    /** Notes any topic that these words bring up. */
    void overhear(String text) {
        ensemble()
                .ifPresent(people -> Lists.where(
                                people.topics(), topic -> !topic.placesIn(text).isEmpty())
                        .forEach(world.rapport::mention));
    }

    private boolean spend(String line) {
        return world.rapport.spend(Integer.toHexString(line.hashCode()));
    }
}
