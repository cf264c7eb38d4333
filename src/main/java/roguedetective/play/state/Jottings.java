package roguedetective.play.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import roguedetective.play.values.Mark;
import roguedetective.play.values.Subject;

/** The player's own marks and notes. */
public final class Jottings {
    /** A mark and a note, of which one may be blank. */
    public record Jotting(Subject subject, Mark mark, String note) {}

    private final Map<Subject, Jotting> all = new LinkedHashMap<>();

    public Jottings(List<Jotting> jottings) {
        jottings.forEach(this::set);
    }

    public Jotting on(Subject subject) {
        return all.getOrDefault(subject, new Jotting(subject, Mark.NONE, ""));
    }

    public void set(Jotting jotting) {
        all.compute(
                jotting.subject, (key, old) -> jotting.mark == Mark.NONE && jotting.note.isEmpty() ? null : jotting);
    }

    public List<Jotting> all() {
        return List.copyOf(all.values());
    }
}
