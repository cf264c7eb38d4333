package roguedetective.play;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.deduction.Explanation;
import roguedetective.deduction.Proof;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Finding;
import roguedetective.evidence.Terms;
import roguedetective.grid.Lists;
import roguedetective.mystery.Clue;
import roguedetective.mystery.Mystery;
import roguedetective.mystery.Source;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** The truth, for telling once the case is over. */
public final class Ending {
    static final int HINT_COST = 4;

    private final World world;
    private final Mystery mystery;
    private final Village village;

    Ending(World world) {
        this.world = world;
        mystery = world.mystery;
        village = world.village;
    }

    /** A heading and its paragraphs. */
    public record Chapter(String title, List<String> paragraphs) {}

    public Outcome outcome() {
        return Objects.requireNonNull(world.state.outcome);
    }

    public PersonId killer() {
        return mystery.crime().killer();
    }

    public int quarterOfDeath() {
        return mystery.crime().quarter();
    }

    public int minutesTaken() {
        return world.clock().minutesSince(Clock.START);
    }

    public Replay replay() {
        return new Replay(mystery, world.paths, world.assets);
    }

    /** Out of 100 for each rank up: 60 for a conviction, 20 for a confession, up to 20 for speed, 5 for an arrest, less 4 a hint. */
    public int score() {
        if (outcome().verdict() != Verdict.CONVICTED) {
            return 0;
        }
        int allowed = world.inquest().minutesSince(Clock.START);
        int marks = 60
                + (outcome().confessed() ? 20 : 0)
                + 20 * Math.max(0, allowed - minutesTaken()) / allowed
                + (world.state.arrested ? 5 : 0)
                - HINT_COST * new View(world).hintsTaken();
        return Math.max(10, marks) * mystery.rank().grade();
    }

    public List<Chapter> chapters() {
        Optional<Proof> own = mystery.solver()
                .prove(world.casebook.entries())
                .filter(found -> found.accusation().accused().equals(killer()));
        Proof proof = own.or(() -> mystery.solver().prove(everyEntry())).orElse(null);
        List<Chapter> chapters = new ArrayList<>(
                List.of(new Chapter("The inquest", outcome().account()), new Chapter("What happened", story())));
        // A case saved under other rules of reasoning still ends, with less to say.
        if (proof != null) {
            chapters.add(new Chapter("The proof", new Explanation(village, world.assets).of(proof)));
            chapters.add(new Chapter(
                    "What you missed",
                    own.isPresent()
                            ? List.of(world.assets.phrases("narration").say("missed.nothing"))
                            : missed(proof)));
        }
        chapters.add(new Chapter("Secrets", mystery.secrets()));
        return chapters;
    }

    /** The finding of the weapon in its second hiding place, if the killer took it there. */
    private Optional<Entry> movedWeapon() {
        return world
                .clues(clue -> world.state.moves.contains(KillersMoves.MOVE_WEAPON)
                        && clue.source() instanceof Source.Later
                        && clue.fact() instanceof Finding.WeaponFound)
                .stream()
                .findFirst()
                .map(index -> Clue.entries(mystery.clues()).get(index));
    }

    private List<Entry> everyEntry() {
        return Lists.map(
                mystery.everyEntry(),
                entry -> entry.fact() instanceof Finding.WeaponFound weapon && weapon.used()
                        ? movedWeapon().orElse(entry)
                        : entry);
    }

    private List<String> story() {
        List<String> story = new ArrayList<>(mystery.story());
        movedWeapon()
                .ifPresent(moved -> story.add(world.assets
                        .phrases("truth")
                        .say(
                                "hidden.again",
                                Terms.brief(village, world.assets)
                                        .of(moved.fact())
                                        .and(
                                                "who",
                                                Terms.brief(village, world.assets)
                                                        .person(killer())))));
        return story;
    }

    private List<String> missed(Proof proof) {
        Phrases words = world.assets.phrases("narration");
        Set<Entry> needed = new LinkedHashSet<>(proof.accusation().cited());
        proof.steps().forEach(step -> needed.addAll(step.entries()));
        List<String> missed = new ArrayList<>();
        for (Entry entry : needed) {
            Clue clue = mystery.clues().get(entry.number() - 1);
            if (!world.casebook.has(entry.note())) {
                Slots slots = Slots.of("note", entry.note());
                if (clue.source() instanceof Source.Told told) {
                    missed.add(words.say(
                            clue.heldBack() ? "missed.heldBack" : "missed.told",
                            slots.and("who", village.person(told.by()))));
                } else if (clue.source() instanceof Source.Found found) {
                    missed.add(words.say(
                            found.at().equals(mystery.marks().body()) ? "missed.body" : "missed.found",
                            slots.and("place", village.placeAt(found.at()))));
                } else if (clue.source() instanceof Source.Later later) {
                    missed.add(words.say("missed.found", slots.and("place", village.placeAt(later.at()))));
                }
            }
        }
        return missed.isEmpty() ? List.of(words.say("missed.doubt")) : missed;
    }

    /** A few lines that spoil nothing. */
    public List<String> share() {
        return List.of(
                "Rogue Detective, " + English.key(mystery.rank()) + ", seed " + mystery.seed() + " (edition "
                        + mystery.edition() + ")" + (world.state.setup.repeat() ? ", a repeat" : ""),
                English.capital(outcome().verdict().words()) + (outcome().confessed() ? ", with a confession," : "")
                        + " in " + Clock.duration(minutesTaken()),
                English.count(new View(world).hintsTaken(), "hint") + ", score " + score());
    }
}
