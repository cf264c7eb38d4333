package roguedetective.content;

import org.jspecify.annotations.Nullable;

/** Something that can fill a slot in several forms, as {@code {who}} and {@code {who.his}} do. */
@FunctionalInterface
public interface Named {
    /** The wording for a form, which is empty for the bare slot; null if there is no such form. */
    @Nullable
    String form(String form);
}
