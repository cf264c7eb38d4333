package roguedetective.casefile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells one hint or lead from another, however it is worded. Saves hold it.
 *
 * @param numbers the people, places, things or entries that it is about, as its kind has them
 */
public record HintId(String kind, List<Integer> numbers) {
    public static HintId of(String kind, Integer... numbers) {
        return new HintId(kind, List.of(numbers));
    }

    // Written out because linking a record's own equals slows the start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HintId id && kind.equals(id.kind) && numbers.equals(id.numbers);
    }

    @Override
    public int hashCode() {
        return kind.hashCode() * 31 + numbers.hashCode();
    }
}
