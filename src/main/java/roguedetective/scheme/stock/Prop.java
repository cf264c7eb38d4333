package roguedetective.scheme.stock;

import java.util.Optional;
import java.util.Set;
import roguedetective.content.Node;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;

/**
 * A row of the table of props: a thing, what it suits, and the words for it. What is asked of every row in every try is read once.
 *
 * @param suited empty if it goes with everything
 * @param doubted of a telltale or a leaving, the assumption that it casts doubt on
 */
public record Prop(Thing thing, Node lines, Set<String> suited, Set<String> keys, Optional<Assumption> doubted) {
    static Prop of(Node row) {
        return new Prop(
                new Thing(row.text("thing")),
                row,
                row.has("for") ? Set.copyOf(row.texts("for")) : Set.of(),
                Set.copyOf(row.keys()),
                row.has("doubts") ? Optional.of(row.get("doubts").choice(Assumption.class)) : Optional.empty());
    }

    /** Whether it goes with this: a kind of place, a means, a part, or a sort of other prop. */
    public boolean suits(String what) {
        return suited.isEmpty() || suited.contains(what);
    }

    public String sort() {
        return lines.text("sort");
    }

    public boolean has(String key) {
        return keys.contains(key);
    }

    public boolean is(String flag) {
        return has(flag) && lines.flag(flag);
    }

    public boolean doubts(Assumption assumption) {
        return doubted.equals(Optional.of(assumption));
    }
}
