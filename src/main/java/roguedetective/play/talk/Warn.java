package roguedetective.play.talk;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.play.intrigue.Stalking;
import roguedetective.play.values.Tryst;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** Tells a witness not to keep the killer's appointment. The killer may still come. */
public record Warn(PersonId who) implements Action {
    @Override
    public Effort perform(World world) {
        Optional<Tryst> open =
                world.intrigues.tryst().filter(tryst -> tryst.witness().equals(who) && !tryst.warned());
        if (open.isEmpty()) {
            return world.tell.decline(
                    "warn.needless", Slots.of("who", world.village.person(who).familiar()));
        }
        Tryst tryst = open.get();
        return Conversation.approach(world, who, talk -> {
            world.intrigues.end(who);
            world.intrigues.setTryst(Optional.of(new Tryst(who, tryst.place(), tryst.time(), true)));
            world.tell.recount("warn", Stalking.slots(tryst, world));
            return talk.last(2);
        });
    }
}
