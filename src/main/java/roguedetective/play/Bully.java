package roguedetective.play;

import roguedetective.content.Slots;
import roguedetective.village.PersonId;

/** Makes someone who has stopped talking start again, at a cost in standing. It breaks no lie. */
public record Bully(PersonId who) implements Action {
    @Override
    public void perform(World world) {
        Talk.approach(world, who).ifPresent(talk -> {
            if (talk.walker.sulksUntil <= world.state.tick) {
                world.refuse("bully.needless", Slots.of("who", talk.person));
                return;
            }
            talk.mollify();
            world.narrate("bully", Slots.of("who", talk.person));
            world.standing.lose(2, "standing.bullied", talk.person);
            talk.spend(2);
        });
    }
}
