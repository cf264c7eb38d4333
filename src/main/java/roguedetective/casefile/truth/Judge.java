package roguedetective.casefile.truth;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Chapter;
import roguedetective.casefile.Charge;
import roguedetective.casefile.Hearing;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Entry;
import roguedetective.grid.Point;
import roguedetective.village.Person;
import roguedetective.village.PlaceId;

/** What play may ask of a case that takes more than the detective knows. */
public interface Judge {
    /** How someone takes an entry that is put to them. */
    enum Reaction {
        /** It conflicts with a lie of theirs, which breaks. */
        GIVES_WAY,
        /** It is a grudge of their own. */
        OWNS_IT,
        /** It describes them, and others too. */
        MANY_FIT,
        UNMOVED,
        /** They say what they know of the things in it. */
        DISCUSSES
    }

    /** Something that the killer would move, and the key of the warning that comes first. */
    record Tampering(Point at, String omen) {}

    /** With {@code broken}, their story has given way already. */
    Reaction react(Person person, Entry shown, boolean broken, Casebook casebook);

    /** Empty if the case has no story, and its people have only their voices. */
    default Optional<Ensemble> ensemble() {
        return Optional.empty();
    }

    /** Empty if there is nothing to be learned from the map but by searching it. */
    default Optional<Stage> stage() {
        return Optional.empty();
    }

    /** What pacing the way between two places shows, if the case takes notice of that. */
    default Optional<Clue> paced(PlaceId one, PlaceId other) {
        return Optional.empty();
    }

    /** The end of a gathering, when nothing is left to deny. */
    default List<String> confession() {
        return List.of();
    }

    /** Decides on the evidence, and never looks at who the killer is. Every entry cited must be in the casebook. */
    default Hearing hear(Charge charge, Casebook casebook) {
        return new Hearing(false, List.of());
    }

    /** Empty if the killer has nothing left to gain by it. */
    default Optional<Tampering> tampering(Casebook casebook) {
        return Optional.empty();
    }

    default boolean isTakenByTampering(Clue clue) {
        return false;
    }

    /** What anyone would see of the body at a glance. */
    List<String> body();

    /** The story, the proof and the rest, for when the case has ended. The story comes first. */
    List<Chapter> chapters(Casebook casebook, boolean tampered);

    /** What strikes the detective when an entry has been put to someone whose story has broken, and is still not accounted for. */
    default Optional<String> unexplained(Person person, Entry shown, Casebook casebook) {
        return Optional.empty();
    }
}
