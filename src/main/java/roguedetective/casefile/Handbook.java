package roguedetective.casefile;

import java.util.List;
import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.village.Person;
import roguedetective.village.PlaceId;

/** What a case offers its detective. Every answer comes from the brief and from what has been learned, never from the truth. */
public interface Handbook {
    /** A lesson's key in the help file, with the slots that its wording needs. */
    record Lesson(String key, Slots slots) {}

    /** Marks on the ground that can be followed: of something dragged, or else of feet. */
    record Trail(boolean dragged, Aim end) {}

    /**
     * The part that an object may have in the case.
     *
     * @param noun what it is one of, or empty
     * @param nicknames what else it may be called
     * @param askAround whether anyone at all could say who had it
     */
    record Role(String noun, String nicknames, boolean askAround) {}

    Rulebook rulebook();

    /** The questions worth putting to this person as a matter of course. */
    List<Topic> statement(Person person);

    /** The theory and the gathering, if the case has them. If it has not, an accusation goes by the charge sheet. */
    default Optional<Argument> argument() {
        return Optional.empty();
    }

    /** The headings that facts may be tagged with. */
    default List<String> headings() {
        return List.of();
    }

    /** The urgent ones first. */
    List<Lead> leads(Knowledge known);

    /** What to try next, if the case can be played with a guide. */
    default Optional<Lesson> lesson(Knowledge known) {
        return Optional.empty();
    }

    /** Every hint that the entries support, the most pressing first. */
    List<Hint> hints(Casebook casebook);

    /** Those of people who have not yet changed their word. */
    List<Contradiction> contradictions(Casebook casebook);

    /** Where the murder was done, as far as the entries show. */
    PlaceId scene(Casebook casebook);

    /** In the order they were found. */
    default List<Trail> trails(Casebook casebook) {
        return List.of();
    }

    default Role role(Thing thing, Casebook casebook) {
        return new Role("", "", false);
    }

    default ChargeSheet chargeSheet(Casebook casebook) {
        return new ChargeSheet(List.of(), 0);
    }

    /** A slot for each of a charge's answers. */
    default Slots slots(Charge charge) {
        return new Slots();
    }

    /** The charge that the entries make good, if there is one. It may cite more than the sheet allows. */
    default Optional<Charge> proof(Casebook casebook) {
        return Optional.empty();
    }
}
