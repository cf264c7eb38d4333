package roguedetective.play.values;

import org.jspecify.annotations.Nullable;
import roguedetective.evidence.Entry;
import roguedetective.village.PersonId;

/** What a mark or a note is about: a person by their position in the village's list, or an entry by its number. */
public record Subject(Kind kind, int number) {
    /** The two things that can be marked. */
    public enum Kind {
        PERSON,
        ENTRY
    }

    public static Subject of(PersonId person) {
        return new Subject(Kind.PERSON, person.index());
    }

    public static Subject of(Entry entry) {
        return new Subject(Kind.ENTRY, entry.number());
    }

    // Written out because linking a record's own equals would hold up a key.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Subject subject && kind == subject.kind && number == subject.number;
    }

    @Override
    public int hashCode() {
        return kind == Kind.PERSON ? number : ~number;
    }
}
