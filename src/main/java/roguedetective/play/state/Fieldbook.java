package roguedetective.play.state;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import roguedetective.evidence.Thing;
import roguedetective.play.values.Tip;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** What the detective has come across out of doors, been told to go and see, and learned of people's habits. */
public final class Fieldbook {
    /**
     * How far a trail has been traced.
     *
     * @param furthest the position along it of the furthest mark seen
     * @param lost whether the detective has stood there, and seen no more
     */
    public record Tracing(String name, int furthest, boolean lost, boolean finished) {}

    /** Where someone was said to be making for, and until when that is worth going by. */
    public record Heading(PersonId who, PlaceId place, int until) {}

    public final Set<Thing> spotted = new LinkedHashSet<>();
    public final Set<Tip> tips = new LinkedHashSet<>();
    public final Set<PlaceId> stoodAt = new LinkedHashSet<>();
    public final Set<PersonId> habitsKnown = new LinkedHashSet<>();
    private final Map<String, Tracing> tracings = new LinkedHashMap<>();
    private final Map<PersonId, Heading> headings = new LinkedHashMap<>();
    private boolean crouched;

    public Optional<Tracing> tracing(String name) {
        return Optional.ofNullable(tracings.get(name));
    }

    public void trace(Tracing tracing) {
        tracings.put(tracing.name, tracing);
    }

    public List<Tracing> tracings() {
        return List.copyOf(tracings.values());
    }

    public Optional<PlaceId> heading(PersonId who, int now) {
        return Optional.ofNullable(headings.get(who))
                .filter(heading -> heading.until > now)
                .map(Heading::place);
    }

    public void direct(Heading heading) {
        headings.put(heading.who, heading);
    }

    public List<Heading> headings() {
        return List.copyOf(headings.values());
    }

    /** To have met someone is to know their habits, and to need no more directing to them. */
    public void meet(PersonId who) {
        habitsKnown.add(who);
        headings.remove(who);
    }

    public boolean isCrouched() {
        return crouched;
    }

    public void setCrouched(boolean now) {
        crouched = now;
    }
}
