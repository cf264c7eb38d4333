package roguedetective.casefile.truth;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Chapter;
import roguedetective.casefile.Charge;
import roguedetective.casefile.Hearing;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Fact;
import roguedetective.grid.Point;
import roguedetective.village.Person;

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
        UNMOVED
    }

    /** Something that the killer would move, and the key of the warning that comes first. */
    record Tampering(Point at, String omen) {}

    /** With {@code broken}, their story has given way already. */
    Reaction react(Person person, Fact shown, boolean broken);

    /** Decides on the evidence, and never looks at who the killer is. Every entry cited must be in the casebook. */
    Hearing hear(Charge charge, Casebook casebook);

    /** Empty if the killer has nothing left to gain by it. */
    Optional<Tampering> tampering(Casebook casebook);

    boolean isTakenByTampering(Clue clue);

    /** What anyone would see of the body at a glance. */
    List<String> body();

    /** The story, the proof and the rest, for when the case has ended. The story comes first. */
    List<Chapter> chapters(Casebook casebook, boolean tampered);
}
