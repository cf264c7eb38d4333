package roguedetective.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/** The entries so far, numbered from 1 in the order they were learned. */
public final class Casebook {
    private final List<Entry> entries = new ArrayList<>();
    private final Map<FactId, Entry> byFact = new HashMap<>();

    private final List<Integer> fallen = new ArrayList<>();

    /** Adds the fact unless the book has it already, and gives its entry either way. */
    public Entry note(Fact fact, @Nullable PersonId speaker, boolean heldBack, String note, String words) {
        return byFact.computeIfAbsent(fact.id(), key -> {
            entries.add(new Entry(entries.size() + 1, fact, speaker, heldBack, note, words));
            return entries.get(entries.size() - 1);
        });
    }

    public boolean has(Fact fact) {
        return byFact.containsKey(fact.id());
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    public List<Entry> entries(Matter matter) {
        return Lists.where(entries, entry -> entry.is(matter));
    }

    public Optional<Entry> entry(int number) {
        return number >= 1 && number <= entries.size() ? Optional.of(entries.get(number - 1)) : Optional.empty();
    }

    /** The objects that the entries speak of, in the order they first came up. */
    public List<Thing> things() {
        return entries.stream()
                .flatMap(entry -> entry.fact().things().stream())
                .distinct()
                .toList();
    }

    /** The numbers of the assumptions that have been shown false, in the order that they fell. */
    public List<Integer> fallen() {
        return List.copyOf(fallen);
    }

    public void strike(int assumption) {
        fallen.add(assumption);
    }
}
