package roguedetective.play;

import roguedetective.content.Printable;
import roguedetective.content.Slots;
import roguedetective.evidence.Entry;
import roguedetective.village.PersonId;

/** Changes the player's own mark or note on a person or an entry. It takes no time. */
public record Annotate(Subject subject, Mark mark, String note) implements Action {
    public static final int MAX_NOTE = 200;

    /** What a mark or note is about. */
    public record Subject(String key) {
        public static Subject of(PersonId person) {
            return new Subject("person " + person.index());
        }

        public static Subject of(Entry entry) {
            return new Subject("entry " + entry.number());
        }
    }

    @Override
    public void perform(World world) {
        if (note.codePointCount(0, note.length()) > MAX_NOTE) {
            world.refuse("note.long", Slots.of("limit", MAX_NOTE));
            return;
        }
        world.state.marks.compute(subject.key, (key, old) -> mark == Mark.NONE ? null : mark);
        world.state.notes.compute(subject.key, (key, old) -> note.isBlank() ? null : Printable.of(note.strip()));
    }
}
