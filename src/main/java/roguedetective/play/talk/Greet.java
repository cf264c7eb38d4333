package roguedetective.play.talk;

import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** Opens a conversation, which takes no time. */
public record Greet(PersonId who) implements Action {
    @Override
    public Effort perform(World world) {
        return Conversation.approach(world, who, talk -> {
            if (talk.isSulking() || !talk.welcome()) {
                talk.say(talk.isSulking() ? "refuse" : "greet");
            }
            return Effort.NONE;
        });
    }
}
