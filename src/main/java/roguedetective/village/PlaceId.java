package roguedetective.village;

import org.jspecify.annotations.Nullable;

/** A place's position in the village's list. */
public record PlaceId(int index) {
    // Written out because linking a record's own equals slows the start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlaceId id && index == id.index;
    }

    @Override
    public int hashCode() {
        return index;
    }
}
