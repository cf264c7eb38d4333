package roguedetective.store.parts;

import java.util.Optional;
import roguedetective.play.values.Event;
import roguedetective.village.PersonId;

/** A line of the log. */
public record StoredEvent(Event.Kind kind, String text, Optional<PersonId> with, int entry) {
    public static StoredEvent of(Event event) {
        return new StoredEvent(event.kind(), event.text(), Optional.ofNullable(event.with()), event.entry());
    }

    public Event restore() {
        return new Event(kind, text, with.orElse(null), entry);
    }
}
