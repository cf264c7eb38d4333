package roguedetective.evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What makes two facts the same one, whoever tells them and in whatever words. */
public record FactId(List<?> parts) {
    // Written out because linking the equals of each kind of fact would hold up a start or a key.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FactId id && parts.equals(id.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
}
