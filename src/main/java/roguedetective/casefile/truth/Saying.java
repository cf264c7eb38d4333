package roguedetective.casefile.truth;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.village.PersonId;

/**
 * A line that was written for this case, and is no evidence.
 *
 * @param who whose line it is; empty if anyone may say it
 * @param of the person that it is about
 * @param after the positions of some clues, one of which must be known for it to make sense; empty if it always does
 */
public record Saying(
        Optional<PersonId> who,
        Cue cue,
        Optional<PersonId> of,
        Optional<Thing> thing,
        List<Integer> after,
        String words) {
    /** Stands, in an idle answer, for whatever was asked about. */
    public static final String WHATEVER = "some such thing";

    /** What calls for it. */
    public enum Cue {
        /** Narration, on first meeting. */
        INTRODUCTION,
        GREETING,
        VICTIM,
        /** The matter at the heart of the case. */
        MATTER,
        THING,
        PERSON,
        WANT,
        FEAR,
        IDLE,
        /** Narration, as a lie breaks. */
        CORNERED,
        ACCUSED,
        CLEARED,
        /** What became of someone whose stake was kept quiet. */
        KEPT,
        /** What became of someone whose stake was spread about. */
        EXPOSED
    }

    public static Saying of(PersonId who, Cue cue, String words) {
        return new Saying(Optional.of(who), cue, Optional.empty(), Optional.empty(), List.of(), words);
    }

    public static Saying anyones(Cue cue, String words) {
        return new Saying(Optional.empty(), cue, Optional.empty(), Optional.empty(), List.of(), words);
    }

    public Saying about(PersonId person) {
        return new Saying(who, cue, Optional.of(person), thing, after, words);
    }

    public Saying about(Thing subject) {
        return new Saying(who, cue, of, Optional.of(subject), after, words);
    }

    public Saying once(List<Integer> clues) {
        return new Saying(who, cue, of, thing, clues, words);
    }

    public boolean isAbout(Topic topic) {
        return of.<Topic>map(Topic.Who::new)
                .or(() -> thing.map(Topic.What::new))
                .filter(topic::equals)
                .isPresent();
    }
}
