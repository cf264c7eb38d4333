package roguedetective.classic.technique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Quarters;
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

    Quarters quarters = ClassicHours.ALL;

    private final Quarters[] chances;
    /** Who would lie for whom, as a square of bits. */
    private final BitSet loyalties = new BitSet();

    private final List<Inference> steps = new ArrayList<>();
    private Technique technique = Technique.DOCTORS_WORD;

    private Reasoning(Village village, PlaceId bodyFound, List<Entry> entries) {
        this.village = village;
        scene = bodyFound;
        offered = entries;
        believed = Lists.where(entries, entry -> !entry.heldBack());
        chances = new Quarters[village.suspects().size()];
        Arrays.fill(chances, quarters);
    }

    /** Where the body was found is the scene until an entry shows otherwise. */
    public static Reasoning from(Village village, PlaceId bodyFound, List<Entry> entries, Set<Technique> techniques) {
        Reasoning reasoning = new Reasoning(village, bodyFound, entries);
        for (Technique technique : techniques) {
            reasoning.technique = technique;
            technique.deduction.apply(reasoning);
        }
        return reasoning;
    }

    public List<Entry> offered() {
        return offered;
    }

    public List<Entry> believed() {
        return Collections.unmodifiableList(believed);
    }

    /** False when the body was moved, and it is not known where from. */
    public boolean knowsTheScene() {
        return scene != null;
    }

    public List<Inference> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** The suspects not ruled out. None at all means that something believed is false. */
    public List<PersonId> remaining() {
        List<PersonId> remaining = new ArrayList<>();
        for (Person suspect : village.suspects()) {
            if (!chances(suspect.id()).isEmpty()) {
                remaining.add(suspect.id());
            }
        }
        return remaining;
    }

    public boolean leavesOnly(PersonId suspect) {
        return remaining().equals(List.of(suspect));
    }

    /** The times at which the murder may have been done. */
    public Quarters quarters() {
        return quarters;
    }

    public <F extends Fact> List<Noted<F>> all(Class<F> kind) {
        return Noted.among(believed, kind);
    }

    /** The times at which this suspect may yet have done it. */
    Quarters chances(PersonId suspect) {
        return chances[suspect.index()].and(quarters);
    }

    public boolean wouldLieFor(PersonId witness, PersonId person) {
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

    void note(String key, List<Entry> entries, List<PersonId> people, Quarters times) {
        steps.add(new Inference(technique, key, entries, people, times));
    }

    void narrow(Quarters times, List<Entry> because) {
        if (!times.containsAll(quarters)) {
            quarters = quarters.and(times);
            note("time", because, List.of(), quarters);
        }
    }

    /** Records that none of these people did it at any of these times, if that is news. */
    void ruleOut(List<PersonId> people, Quarters times, String key, List<Entry> because) {
        List<PersonId> affected = Lists.where(people, person -> chances(person).overlaps(times));
        for (PersonId person : affected) {
            chances[person.index()] = chances[person.index()].without(times);
        }
        if (!affected.isEmpty()) {
            note(times.containsAll(quarters) ? key : key + ".if", because, affected, times.and(quarters));
        }
    }
}
