package roguedetective.play;

import roguedetective.village.PersonId;

/** Opens a conversation, which takes no time. */
public record Greet(PersonId who) implements Action {
    @Override
    public void perform(World world) {
        Talk.approach(world, who)
                .ifPresent(talk -> talk.say(talk.walker.sulksUntil > world.state.tick ? "refuse" : "greet"));
    }
}
