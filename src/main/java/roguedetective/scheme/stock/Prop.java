package roguedetective.scheme.stock;

import roguedetective.content.Node;
import roguedetective.evidence.Thing;

/** A row of the table of props: a thing, what it suits, and the words for it. */
public record Prop(Thing thing, Node lines) {
    /** Whether it goes with this: a kind of place, a means, a part, or a sort of other prop. With no list, it goes with all. */
    public boolean suits(String what) {
        return !lines.has("for") || lines.texts("for").contains(what);
    }

    public String sort() {
        return lines.text("sort");
    }

    public boolean is(String flag) {
        return lines.flag(flag);
    }
}
