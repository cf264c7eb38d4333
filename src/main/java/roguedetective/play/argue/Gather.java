package roguedetective.play.argue;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Argument;
import roguedetective.casefile.truth.Saying;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.play.known.Caution;
import roguedetective.play.known.View;
import roguedetective.play.values.Proceedings;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** Calls them all together and names the killer. There is no going back to the village. */
public record Gather(PersonId who) implements Action {
    @Override
    public Effort perform(World world) {
        Optional<Argument> argument = world.view.handbook().argument();
        if (argument.isEmpty()) {
            return world.tell.refuse("theory.none");
        }
        world.inquest.proceed(new Proceedings(who, List.of(), 0, 0, List.of()));
        Floor floor = new Floor(world);
        floor.say(argument.get().gathering(who, world.notebook.casebook()).opening());
        floor.hear(who, world.repartee.take(who, Saying.Cue.ACCUSED));

        world.repartee
                .ensemble()
                .flatMap(people -> Lists.first(people.dearTo(who), any -> true))
                .ifPresent(ally -> floor.hear(
                        ally,
                        world.repartee.inManner(
                                world.village.person(ally),
                                "defend",
                                Slots.of("who", world.village.calledBy(ally, who)))));
        return Effort.NONE;
    }

    @Override
    public Optional<Caution> caution(View view) {
        boolean standing = view.theory().filter(theory -> theory.standing() > 0).isPresent();
        return Caution.ask(
                standing ? "gather.early" : "gather",
                view,
                Slots.of("who", view.village().person(who)));
    }
}
