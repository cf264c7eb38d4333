package roguedetective.play.talk;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.play.known.Caution;
import roguedetective.play.known.View;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** Makes someone who has stopped talking start again, at a cost in standing. It breaks no lie. */
public record Bully(PersonId who) implements Action {
    @Override
    public Effort perform(World world) {
        return Conversation.approach(world, who, talk -> {
            if (!talk.isSulking()) {
                return world.tell.refuse("bully.needless", Slots.of("who", talk.person));
            }
            talk.temper.mollify();
            world.tell.narrate("bully", Slots.of("who", talk.person));
            world.reputation.lose(2, "standing.bullied", talk.person);
            return talk.last(2);
        });
    }

    @Override
    public Optional<Caution> caution(View view) {
        return view.setup().danger() && view.legwork().isSulking(who)
                ? Caution.ask("bully", view, Slots.of("who", view.village().person(who)))
                : Optional.empty();
    }
}
