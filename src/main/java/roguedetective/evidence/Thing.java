package roguedetective.evidence;

import org.jspecify.annotations.Nullable;
import roguedetective.content.English;
import roguedetective.content.Named;

/** An object in the case, known by its name. */
public record Thing(String name) implements Named {

    @Override
    public @Nullable String form(String form) {
        return switch (form) {
            case "" -> "the " + name;
            case "a" -> English.a(name);
            default -> null;
        };
    }

    // Written out because linking a record's own equals slows the start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Thing thing && name.equals(thing.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
