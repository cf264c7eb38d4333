package roguedetective.play.errand;

import java.util.List;
import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.play.action.Refuse;
import roguedetective.play.known.View;
import roguedetective.play.values.Event;
import roguedetective.play.world.Action;

/** Turns an errand into actions, one at a time, so that a screen can show the walk and a key can stop it. */
public final class Journey {
    /** More actions than this in no time at all means a wall in the way, as a stranger's map may have. */
    private static final int MOST_IDLE_ACTIONS = 50;

    private final View view;
    private final Plan plan;
    private final boolean isFight;
    private int lastTick;
    private int idle;
    private boolean ended;
    private boolean completed;

    public Journey(View view, Errand errand) {
        this.view = view;
        plan = errand.plan(view);
        isFight = errand instanceof Errand.Fight;
    }

    /** Whether the errand was carried through, rather than stopped. */
    public boolean isCompleted() {
        return completed;
    }

    /** A warning or a refusal ends a journey; a fight goes on through the warnings that it causes. */
    public void observe(List<Event> events) {
        boolean refused = Lists.any(events, event -> event.kind() == Event.Kind.REFUSAL);
        completed &= !refused;
        ended |= refused || (!isFight && Lists.any(events, event -> event.kind() == Event.Kind.WARNING));
    }

    public Optional<Action> next() {
        if (ended || view.isOver()) {
            return Optional.empty();
        }
        idle = view.time().tick() == lastTick ? idle + 1 : 0;
        lastTick = view.time().tick();
        if (idle > MOST_IDLE_ACTIONS) {
            return Optional.of(new Refuse("go.noWay", new Slots()));
        }
        Plan.Next next = plan.next();
        ended = next.last();
        completed = next.last();
        return next.action();
    }
}
