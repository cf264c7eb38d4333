package roguedetective.play.action;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Hint;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.play.known.Caution;
import roguedetective.play.known.Hints;
import roguedetective.play.known.View;
import roguedetective.play.values.Setup;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Gives the next step of a hint. Once all have been given it repeats one, for nothing. */
public record TakeHint() implements Action {
    @Override
    public Effort perform(World world) {
        List<Hint> hints =
                Hints.offered(world.view, lead -> world.tell.words("hint.lead", Slots.of("lead", lead.text())));
        if (hints.isEmpty()) {
            return world.tell.refuse("hint.none");
        }
        Optional<Hint> fresh =
                Lists.first(hints, hint -> world.hints.of(hint) < hint.steps().size());
        Hint hint = fresh.or(() -> Lists.first(hints, Hint::firm)).orElse(hints.get(hints.size() - 1));
        int step = fresh.isPresent() ? world.hints.takeNext(hint) : hint.steps().size();
        world.tell.narrate(
                "hint",
                Slots.of("step", step)
                        .and("steps", hint.steps().size())
                        .and("text", hint.steps().get(step - 1)));
        return Effort.NONE;
    }

    @Override
    public Optional<Caution> caution(View view) {
        return view.setup().mode() == Setup.Mode.GUIDED
                ? Optional.empty()
                : Caution.ask(
                        "hint",
                        view,
                        Slots.of("points", Hints.COST * view.brief().rank().grade()));
    }
}
