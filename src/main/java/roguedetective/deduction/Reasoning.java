package roguedetective.deduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Noted;
import roguedetective.evidence.Span;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** The solver's working: what it still believes, when the murder may have been, and who may have done it then. */
public final class Reasoning {
    final Village village;
    /** Everything that the solver was given. */
    final List<Entry> offered;
    /** What it is prepared to go on. */
    final List<Entry> believed;

    @Nullable
    PlaceId scene;

    int quarters = Span.EVENING.bits();

    private final int[] chances;
    /** Who would lie for whom, as a square of bits. */
    private final BitSet loyalties = new BitSet();

    private final List<Step> steps = new ArrayList<>();
    private Technique technique = Technique.DOCTORS_WORD;

    Reasoning(Village village, List<Entry> entries) {
        this.village = village;
        offered = entries;
        believed = Lists.where(entries, entry -> !entry.heldBack());
        chances = new int[village.suspects().size()];
        Arrays.fill(chances, quarters);
    }

    void run(Technique next) {
        technique = next;
        next.deduction.apply(this);
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** The suspects not ruled out. None at all means that something believed is false. */
    public List<PersonId> remaining() {
        List<PersonId> remaining = new ArrayList<>();
        for (Person suspect : village.suspects()) {
            if (chances(suspect.id()) != 0) {
                remaining.add(suspect.id());
            }
        }
        return remaining;
    }

    public boolean leavesOnly(PersonId suspect) {
        return remaining().equals(List.of(suspect));
    }

    /** The times at which the murder may have been done, as bits. */
    public int quarters() {
        return quarters;
    }

    <F extends Fact> List<Noted<F>> all(Class<F> kind) {
        return Noted.among(believed, kind);
    }

    /** The times at which this suspect may yet have done it. */
    int chances(PersonId suspect) {
        return chances[suspect.index()] & quarters;
    }

    boolean wouldLieFor(PersonId witness, PersonId person) {
        return loyalties.get(witness.index() * chances.length + person.index());
    }

    void distrust(PersonId one, PersonId other) {
        loyalties.set(one.index() * chances.length + other.index());
        loyalties.set(other.index() * chances.length + one.index());
    }

    /** Those whom a sighting can be trusted to place. */
    List<PersonId> vouchedFor(Testimony.Sighting sighting) {
        List<PersonId> placed = Lists.where(sighting.about(), person -> !wouldLieFor(sighting.witness(), person));
        if (sighting.together() && !placed.isEmpty()) {
            placed.add(sighting.witness());
        }
        return placed;
    }

    void note(String key, List<Entry> entries, List<PersonId> people, int times) {
        steps.add(new Step(technique, key, entries, people, times));
    }

    void narrow(int times, List<Entry> because) {
        if ((quarters & times) != quarters) {
            quarters &= times;
            note("time", because, List.of(), quarters);
        }
    }

    /** Records that none of these people did it at any of these times, if that is news. */
    void ruleOut(List<PersonId> people, int times, String key, List<Entry> because) {
        List<PersonId> affected = Lists.where(people, person -> (chances(person) & times) != 0);
        for (PersonId person : affected) {
            chances[person.index()] &= ~times;
        }
        if (!affected.isEmpty()) {
            note((times & quarters) == quarters ? key : key + ".if", because, affected, times & quarters);
        }
    }
}
