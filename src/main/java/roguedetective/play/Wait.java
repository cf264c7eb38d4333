package roguedetective.play;

import roguedetective.grid.Lists;

/** Lets time pass, until something calls for attention. */
public record Wait(int ticks) implements Action {
    public static final Wait MOMENT = new Wait(1);

    public static Wait minutes(int minutes) {
        return new Wait(minutes * Clock.MINUTE);
    }

    public static Wait until(int minuteOfDay, Clock now) {
        return new Wait(Math.max(0, now.minutesUntil(minuteOfDay) * Clock.MINUTE - now.tick() % Clock.MINUTE));
    }

    @Override
    public void perform(World world) {
        for (int i = 0;
                i < ticks
                        && !world.isOver()
                        && !Lists.any(
                                world.events,
                                event -> event.kind() == Event.Kind.WARNING || event.kind() == Event.Kind.NEWS);
                i++) {
            world.spend(1);
        }
    }
}
