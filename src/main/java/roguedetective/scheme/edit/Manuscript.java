package roguedetective.scheme.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import roguedetective.evening.sense.Outlet;
import roguedetective.evening.sense.Percept;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;

/** The percepts of an evening by number, and which of them the case has kept so far. */
final class Manuscript {
    private final List<Percept> percepts;
    private final List<Cited<?>> cited = new ArrayList<>();
    private final Set<Integer> kept = new LinkedHashSet<>();

    Manuscript(List<Percept> percepts) {
        this.percepts = new ArrayList<>(percepts);
        percepts.forEach(percept -> cited.add(Cited.of(cited.size(), percept.evidence())));
    }

    Percept get(Cited<?> entry) {
        return percepts.get(entry.number());
    }

    void set(Cited<?> entry, Percept changed) {
        percepts.set(entry.number(), changed);
    }

    void route(Cited<?> entry, Outlet outlet) {
        set(entry, get(entry).by(outlet));
    }

    boolean comesBy(Cited<?> entry, Outlet outlet) {
        return get(entry).outlet() == outlet;
    }

    /** Those kept come first, so that the reasoner uses them if it can. */
    List<Cited<?>> all() {
        return Claim.both(kept(), Lists.where(cited, entry -> !isKept(entry)));
    }

    List<Cited<?>> kept() {
        return numbered(kept);
    }

    /** Those that can be had while the whole theory stands. */
    List<Cited<?>> beforeTheTurn(List<Cited<?>> entries) {
        return Lists.where(entries, entry -> !comesBy(entry, Outlet.AFTERTHOUGHT));
    }

    List<Cited<?>> numbered(Collection<Integer> numbers) {
        return Lists.map(numbers, cited::get);
    }

    boolean isKept(Cited<?> entry) {
        return kept.contains(entry.number());
    }

    /** How many of these are not kept yet. */
    int cost(Set<Integer> numbers) {
        return Lists.where(numbers, number -> !kept.contains(number)).size();
    }

    /** Gives those that were not kept before. */
    List<Cited<?>> keep(List<Cited<?>> entries) {
        return Lists.where(entries, entry -> kept.add(entry.number()));
    }

    void drop(List<Cited<?>> entries) {
        entries.forEach(entry -> kept.remove(entry.number()));
    }

    int size() {
        return kept.size();
    }
}
