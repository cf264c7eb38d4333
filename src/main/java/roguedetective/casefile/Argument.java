package roguedetective.casefile;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Entry;
import roguedetective.village.PersonId;

/**
 * What a case offers if it comes with a theory: the challenging of it, and the gathering.
 * Every answer comes from the casebook and the theory alone.
 */
public interface Argument {
    /** For a challenge, and for the answer to an objection. */
    int MOST_CITED = 4;

    /** An assumption, by its number, and the numbers of the entries that are set against it. */
    record Challenge(int assumption, List<Integer> cited) {}

    /**
     * What the constable says to a challenge.
     *
     * @param free whether it was near enough to a real oddity to cost nothing
     */
    record Reply(boolean upheld, boolean free, List<String> words) {}

    Theory theory(Casebook casebook);

    /** Whether the entry put someone somewhere by an assumption that has since fallen. */
    boolean isDiscredited(Entry entry, Casebook casebook);

    /** The assumption must be standing, and every entry in the casebook. */
    Reply challenge(Challenge challenge, Casebook casebook);

    /** One that would be upheld, if the casebook allows any. */
    Optional<Challenge> openChallenge(Casebook casebook);

    Gathering gathering(PersonId accused, Casebook casebook);

    /** The one suspect whom the casebook leaves, if it leaves only one. */
    Optional<PersonId> culprit(Casebook casebook);

    /** What the entries point to and has not been tried, the likeliest first. Unlike leads, these are never listed. */
    List<Lead> cues(Knowledge known);

    /** The routes that have not been paced, and that would clear someone if they are as long as they look. */
    List<Lead> routes(Knowledge known);
}
