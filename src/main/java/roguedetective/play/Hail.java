package roguedetective.play;

import roguedetective.village.PersonId;

/** Calls to someone in sight, who then waits to be walked up to. */
record Hail(PersonId who) implements Action {
    @Override
    public void perform(World world) {
        Progress.Walker walker = world.villagers.of(who);
        if (world.eyes.sees(walker.at)) {
            walker.waitsUntil = world.state.tick + walker.at.stepsTo(world.state.at) + 3 * Clock.MINUTE;
        }
    }
}
