package roguedetective.casefile.truth;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;

/** A fact waiting to be learned, with its casebook note and the words it comes in. */
public record Clue(Fact fact, Source source, boolean heldBack, String note, String words) {
    /** A clue of a draft, which gets its words only if the case is dealt. */
    public static Clue told(Fact fact, PersonId by, Prompt prompt, boolean heldBack) {
        return new Clue(fact, new Source.Told(by, prompt), heldBack, "", "");
    }

    public static Clue found(Fact fact, Point at) {
        return new Clue(fact, new Source.Found(at), false, "", "");
    }

    public @Nullable PersonId speaker() {
        return source.teller().orElse(null);
    }

    /** Whether it takes no question beyond the general ones. */
    public boolean isVolunteered() {
        return Lists.any(List.of(Topic.General.values()), source::isPromptedBy);
    }

    /** As entries numbered by their place in the list. */
    public static List<Entry> entries(List<Clue> clues) {
        List<Entry> entries = new ArrayList<>();
        for (Clue clue : clues) {
            entries.add(new Entry(entries.size() + 1, clue.fact, clue.speaker(), clue.heldBack, clue.note, clue.words));
        }
        return entries;
    }
}
