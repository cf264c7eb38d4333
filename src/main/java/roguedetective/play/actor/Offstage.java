package roguedetective.play.actor;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.content.Slots;
import roguedetective.play.intrigue.Stalking;
import roguedetective.play.state.Omens;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Verdict;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** What goes on out of sight, once a minute: the inquest draws nearer, the killer may move, and wounds mend by night. */
public final class Offstage extends Actor {
    private final Set<Omens.Threat> made = EnumSet.noneOf(Omens.Threat.class);

    public Offstage(List<Omens.Threat> made) {
        this.made.addAll(made);
    }

    /** The threats that the killer has made good. */
    public List<Omens.Threat> made() {
        return List.copyOf(made);
    }

    public boolean hasMade(Omens.Threat threat) {
        return made.contains(threat);
    }

    public void make(Omens.Threat threat) {
        made.add(threat);
    }

    @Override
    Optional<Action> choose(World world) {
        return !world.inquest.isDecided() && world.clock.isOnTheMinute()
                ? Optional.of(Offstage::passMinute)
                : Optional.empty();
    }

    private static Effort passMinute(World world) {
        GameTime now = world.clock.now();
        int left = world.view.inquest().minutesSince(now);
        if (left <= 0) {
            world.end(Verdict.UNSOLVED, "end.inquest", new Slots());
        } else if (left == 60 || left == 15) {
            world.tell.warn("inquest.near", Slots.of("minutes", left));
        } else if (world.setup.danger() && world.hasFieldwork()) {
            new Stalking(world).consider();
        } else if (world.setup.danger() && !world.tell.isTalking()) {
            new KillersMoves(world).consider();
        }
        if (now.tick() % GameTime.HOUR == 0 && now.isBedtime()) {
            world.health.mend(1);
        }
        return Effort.STEP;
    }
}
