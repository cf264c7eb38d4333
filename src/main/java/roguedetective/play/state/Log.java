package roguedetective.play.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import roguedetective.play.values.Event;

/** The latest things that the player has been told. */
public final class Log {
    private static final int LIMIT = 400;

    private final List<Event> events;

    public Log(List<Event> events) {
        this.events = new ArrayList<>(events);
    }

    public void add(Event event) {
        if (events.size() >= LIMIT) {
            events.remove(0);
        }
        events.add(event);
    }

    public List<Event> events() {
        return Collections.unmodifiableList(events);
    }
}
