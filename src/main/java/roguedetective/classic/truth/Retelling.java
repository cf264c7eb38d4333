package roguedetective.classic.truth;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.casefile.Chapter;
import roguedetective.casefile.truth.Clue;
import roguedetective.classic.fact.Bearing;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.solver.Explanation;
import roguedetective.classic.solver.Proof;
import roguedetective.content.Assets;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Terms;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** The story, the proof, what was missed and the secrets, once a classic case has ended. */
final class Retelling {
    private final Mystery mystery;
    private final Village village;
    private final Casebook casebook;
    private final Assets assets;
    private final Phrases words;

    /** The finding of the weapon in its second hiding place, if the killer took it there. */
    private final Optional<Entry> movedWeapon;

    Retelling(Mystery mystery, Casebook casebook, boolean tampered, Assets assets) {
        this.mystery = mystery;
        this.casebook = casebook;
        this.assets = assets;
        village = mystery.village();
        words = assets.phrases("narration");
        movedWeapon = Lists.first(
                Clue.entries(mystery.clues()),
                entry -> tampered
                        && ClassicFact.bearing(entry) == Bearing.WEAPON_USED
                        && !clue(entry).source().isCertain());
    }

    List<Chapter> chapters() {
        Optional<Proof> own = mystery.solver()
                .prove(casebook.entries())
                .filter(found ->
                        found.accusation().accused().equals(mystery.crime().killer()));
        List<Chapter> chapters = new ArrayList<>(List.of(new Chapter("What happened", story())));
        // A case saved under other rules of reasoning still ends, with less to say.
        own.or(() -> mystery.solver().prove(everyEntry())).ifPresent(proof -> {
            chapters.add(new Chapter("The proof", new Explanation(village, assets).of(proof)));
            chapters.add(new Chapter(
                    "What you missed", own.isPresent() ? List.of(words.say("missed.nothing")) : missed(proof)));
        });
        chapters.add(new Chapter("Secrets", mystery.secrets()));
        return chapters;
    }

    private Clue clue(Entry entry) {
        return mystery.clues().get(entry.number() - 1);
    }

    private List<Entry> everyEntry() {
        return Lists.map(
                mystery.everyEntry(),
                entry -> ClassicFact.bearing(entry) == Bearing.WEAPON_USED ? movedWeapon.orElse(entry) : entry);
    }

    private List<String> story() {
        Terms terms = Terms.brief(village, ClassicHours.EVENING, assets);
        List<String> story = new ArrayList<>(mystery.story());
        movedWeapon.ifPresent(moved -> story.add(assets.phrases("truth")
                .say(
                        "hidden.again",
                        terms.of(moved.fact())
                                .and("who", terms.person(mystery.crime().killer())))));
        return story;
    }

    private List<String> missed(Proof proof) {
        Set<Entry> needed = new LinkedHashSet<>(proof.accusation().cited());
        proof.steps().forEach(step -> needed.addAll(step.entries()));
        List<String> missed =
                Lists.map(Lists.where(needed, entry -> !casebook.has(entry.fact())), entry -> whereItWas(clue(entry)));
        return missed.isEmpty() ? List.of(words.say("missed.doubt")) : missed;
    }

    /** No proof needs plaster, so a clue that nobody tells lies somewhere. */
    private String whereItWas(Clue clue) {
        Slots slots = Slots.of("note", clue.note());
        PersonId teller = clue.speaker();
        if (teller != null) {
            return words.say(
                    clue.heldBack() ? "missed.heldBack" : "missed.told", slots.and("who", village.person(teller)));
        }
        Point at = clue.source().spot(true).orElseThrow();
        return words.say(
                clue.source().isCertain() && at.equals(mystery.marks().body()) ? "missed.body" : "missed.found",
                slots.and("place", village.placeAt(at)));
    }
}
