package roguedetective.play.action;

import roguedetective.content.Printable;
import roguedetective.content.Slots;
import roguedetective.play.state.Jottings;
import roguedetective.play.values.Mark;
import roguedetective.play.values.Subject;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Changes the player's own mark or note on a person or an entry. It takes no time. */
public record Annotate(Subject subject, Mark mark, String note) implements Action {
    public static final int MAX_NOTE = 200;

    @Override
    public Effort perform(World world) {
        if (note.codePointCount(0, note.length()) > MAX_NOTE) {
            return world.tell.refuse("note.long", Slots.of("limit", MAX_NOTE));
        }
        world.jottings.set(new Jottings.Jotting(subject, mark, Printable.of(note.strip())));
        return Effort.NONE;
    }

    @Override
    public boolean suitsAGathering() {
        return true;
    }
}
