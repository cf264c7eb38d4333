package roguedetective.play.action;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.play.known.Caution;
import roguedetective.play.known.View;
import roguedetective.play.values.GameTime;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Lets time pass, until something calls for attention. */
public record Wait(int ticks) implements Action {
    public static final Wait MOMENT = new Wait(1);

    /** A longer wait is asked about, counting only the hours in which anything can be done. */
    private static final int LONGEST_UNASKED_MINUTES = 60;

    public static Wait minutes(int minutes) {
        return new Wait(minutes * GameTime.MINUTE);
    }

    public static Wait until(int minuteOfDay, GameTime now) {
        return new Wait(Math.max(0, now.minutesUntil(minuteOfDay) * GameTime.MINUTE - now.tick() % GameTime.MINUTE));
    }

    @Override
    public Effort perform(World world) {
        return ticks <= 0 || world.isOver() || world.tell.callsForAttention()
                ? Effort.NONE
                : Effort.STEP.then(new Wait(ticks - 1));
    }

    @Override
    public Optional<Caution> caution(View view) {
        if (ticks == MOMENT.ticks || view.setup().relaxed()) {
            return Optional.empty();
        }
        GameTime end = new GameTime(view.time().tick() + ticks);
        if (end.tick() >= view.inquest().tick()) {
            return Caution.ask(
                    "inquest", view, Slots.of("inquest", view.inquest().dayAndTime()));
        }
        int spent = view.time().wakingMinutes();
        int lost = end.wakingMinutes() - spent;
        return lost <= LONGEST_UNASKED_MINUTES
                ? Optional.empty()
                : Caution.ask(
                        "wait",
                        view,
                        Slots.of("time", end.dayAndTime())
                                .and("lost", GameTime.duration(lost))
                                .and("left", GameTime.duration(view.inquest().wakingMinutes() - spent)));
    }
}
