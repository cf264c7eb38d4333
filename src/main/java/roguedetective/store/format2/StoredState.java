package roguedetective.store.format2;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import roguedetective.evidence.Thing;
import roguedetective.grid.Point;
import roguedetective.play.state.Omens;
import roguedetective.play.values.Mark;
import roguedetective.play.values.Subject;
import roguedetective.store.parts.StoredEvent;
import roguedetective.store.parts.StoredFoe;
import roguedetective.store.parts.StoredItem;
import roguedetective.store.parts.StoredOutcome;
import roguedetective.store.parts.StoredSetup;
import roguedetective.store.parts.StoredVillager;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** All that play changes, owner by owner. */
public record StoredState(
        StoredSetup setup,
        int tick,
        int rolls,
        Cast actors,
        Condition condition,
        Repute standing,
        Belongings kit,
        Doorways doors,
        BitSet seen,
        Inquiries notebook,
        List<Remark> jottings,
        List<HintSteps> hints,
        List<StoredEvent> log,
        Map<Omens.Threat, Integer> omens,
        Argued argument,
        Talked talk,
        StoredFieldwork fieldwork,
        Court inquest) {
    /** Those who take turns. The villagers are in the order of the village's people. */
    public record Cast(
            Point detective, List<StoredVillager> villagers, List<StoredFoe> foes, List<Omens.Threat> threatsMade) {}

    /** The detective's health. */
    public record Condition(int health, int maxHealth) {}

    /** The detective's standing. */
    public record Repute(int points, List<PlaceId> trespassed, int blowsStruck) {}

    /** The kit. */
    public record Belongings(List<StoredItem> carried, List<StoredItem> worn, List<StoredItem.Lying> lying) {}

    /** The doors. */
    public record Doorways(List<Point> open, List<Point> unlocked) {}

    /** What has been learned, as positions in the case's list of clues, and what has been tried. */
    public record Inquiries(List<Integer> learned, List<Question> asked, List<Point> searched) {}

    /** A topic, by its key, that has been put to someone. */
    public record Question(PersonId who, String topic) {}

    /** The player's mark and note on a person or an entry. */
    public record Remark(Subject.Kind about, int number, Mark mark, String note) {}

    /** How many steps of one hint have been given. */
    public record HintSteps(String kind, List<Integer> numbers, int steps) {}

    /**
     * What only a case with a theory has.
     *
     * @param fallen the numbers of the assumptions that have fallen
     * @param tried the entries cited in refused challenges
     */
    public record Argued(
            List<Integer> fallen,
            int refusals,
            List<Integer> tried,
            List<Thing> looked,
            List<Pointer> referrals,
            Optional<Gathered> gathering) {
        public static final Argued NOT = new Argued(List.of(), 0, List.of(), List.of(), List.of(), Optional.empty());
    }

    /**
     * What only a case with a story has.
     *
     * @param spent a mark for each line that has been said, and each remark that has been made
     */
    public record Talked(
            int casesTogether,
            boolean wonLast,
            String firstCase,
            List<String> spent,
            List<Thing> mentioned,
            Optional<PersonId> partner) {
        public static final Talked NOT = new Talked(0, false, "", List.of(), List.of(), Optional.empty());
    }

    /** Someone who is said to know of a topic, and the position of their clue. */
    public record Pointer(PersonId who, String topic, int clue) {}

    /** A gathering that is going on. */
    public record Gathered(PersonId accused, List<Integer> chosen, int met, int wrong, List<String> said) {}

    /** How the case has come out. */
    public record Court(Optional<StoredOutcome> outcome, boolean chase, boolean arrested) {}
}
