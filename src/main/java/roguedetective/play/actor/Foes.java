package roguedetective.play.actor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;

/** Where the foes are, and what they can hear. */
public final class Foes {
    private static final int EARSHOT = 20;

    private final List<Foe> all;

    public Foes(List<Foe> all) {
        this.all = new ArrayList<>(all);
    }

    public List<Foe> all() {
        return Collections.unmodifiableList(all);
    }

    public void add(Foe foe) {
        all.add(foe);
    }

    public void remove(Foe foe) {
        all.remove(foe);
    }

    public Optional<Foe> at(Point point) {
        for (Foe foe : all) {
            if (foe.at().equals(point)) {
                return Optional.of(foe);
            }
        }
        return Optional.empty();
    }

    public void hear(Point noise, int now) {
        for (Foe foe : all) {
            if ((foe.mood() == Foe.Mood.DOZING || foe.mood() == Foe.Mood.SEARCHING)
                    && foe.at().apparentSquare(noise) <= EARSHOT * EARSHOT) {
                foe.searchAt(noise, now);
            }
        }
    }

    /** Puts to flight those that are roused and within earshot. False if there were none. */
    public boolean scare(Point from, int until, Predicate<FoeKind> fits) {
        List<Foe> near = Lists.where(
                all,
                foe -> fits.test(foe.kind())
                        && (foe.isHostile() || foe.mood() == Foe.Mood.SEARCHING || foe.mood() == Foe.Mood.STALKING)
                        && foe.at().stepsTo(from) <= EARSHOT);
        near.forEach(foe -> foe.feel(Foe.Mood.FLEEING, until));
        return !near.isEmpty();
    }
}
