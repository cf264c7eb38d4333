package roguedetective.mystery;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;

/** A fact waiting to be learned, with its casebook note and the words it comes in. */
public record Clue(Fact fact, Source source, boolean heldBack, String note, String words) {
    /** A clue of a draft, which gets its words only if the case is dealt. */
    static Clue told(Fact fact, PersonId by, Prompt prompt, boolean heldBack) {
        return new Clue(fact, new Source.Told(by, prompt), heldBack, "", "");
    }

    static Clue found(Fact fact, Point at) {
        return new Clue(fact, new Source.Found(at), false, "", "");
    }

    public @Nullable PersonId speaker() {
        return source instanceof Source.Told told ? told.by() : null;
    }

    /** Whether following the leads and breaking the lies would bring it out. No proof may need anything else. */
    boolean isForthcoming() {
        return !(source instanceof Source.Told told && told.prompt() == Prompt.PARTICULAR && fact instanceof Testimony);
    }

    public static List<Entry> entries(List<Clue> clues) {
        List<Entry> entries = new ArrayList<>();
        for (Clue clue : clues) {
            entries.add(new Entry(entries.size() + 1, clue.fact, clue.speaker(), clue.heldBack, clue.note, clue.words));
        }
        return entries;
    }
}
