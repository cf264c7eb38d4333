package roguedetective.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.village.PersonId;

/** The entries so far, numbered from 1 in the order they were learned. */
public final class Casebook {
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> byNote = new HashMap<>();

    /** Adds the fact unless the book has it already, and gives its entry either way. */
    public Entry note(Fact fact, @Nullable PersonId speaker, boolean heldBack, String note, String words) {
        return byNote.computeIfAbsent(note, key -> {
            entries.add(new Entry(entries.size() + 1, fact, speaker, heldBack, note, words));
            return entries.get(entries.size() - 1);
        });
    }

    public boolean has(String note) {
        return byNote.containsKey(note);
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    public Optional<Entry> entry(int number) {
        return number >= 1 && number <= entries.size() ? Optional.of(entries.get(number - 1)) : Optional.empty();
    }

    public <F extends Fact> List<F> facts(Class<F> kind) {
        return Noted.facts(entries, kind);
    }

    /** The objects that the entries speak of. */
    public List<Thing> things() {
        return entries.stream()
                .flatMap(entry -> entry.fact().object().stream())
                .distinct()
                .toList();
    }

    /** The things that might be named as the weapon. */
    public List<Thing> weapons() {
        return entries.stream()
                .map(Entry::fact)
                .filter(fact -> fact instanceof Finding.WeaponFound || fact instanceof Finding.Missing)
                .flatMap(fact -> fact.object().stream())
                .distinct()
                .toList();
    }

    /** Those of the weapons that no find has ruled out: all but the one used are, once it is found. */
    public List<Thing> possibleWeapons() {
        List<Finding.WeaponFound> found = facts(Finding.WeaponFound.class);
        return weapons().stream()
                .filter(thing -> found.stream()
                        .allMatch(each -> each.used() == each.thing().equals(thing)))
                .toList();
    }

    public boolean hasTheWeapon() {
        return facts(Finding.WeaponFound.class).stream().anyMatch(Finding.WeaponFound::used);
    }

    public List<String> motives() {
        return facts(Background.Motive.class).stream()
                .map(Background.Motive::name)
                .distinct()
                .toList();
    }
}
