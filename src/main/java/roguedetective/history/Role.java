package roguedetective.history;

import roguedetective.content.Node;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/**
 * One suspect's part in the story.
 *
 * @param knew whether they had learned the news
 */
public record Role(PersonId who, Node lines, boolean knew) {
    public String id() {
        return lines.text("id");
    }

    /** What they would be doing, if they slipped out. */
    public Thing errand() {
        return new Thing(lines.get("errand").text("thing"));
    }

    /** Whether this part names the other as its kin or its intimate. */
    boolean claims(Role other) {
        return (lines.has("kin") && lines.get("kin").text("of").equals(other.id()))
                || (lines.has("close")
                        && Lists.any(
                                lines.get("close").leaves(), id -> id.text().equals(other.id())));
    }
}
