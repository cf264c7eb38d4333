package roguedetective.play.argue;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Gathering;
import roguedetective.casefile.truth.Saying;
import roguedetective.content.Slots;
import roguedetective.play.known.Caution;
import roguedetective.play.known.View;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Answers the objection that is waiting with some entries, or with none lets it stand. */
public record Rebut(List<Integer> cited) implements Action {
    @Override
    public Effort perform(World world) {
        return Floor.of(
                world,
                floor -> floor.now()
                        .objection(floor.gathering())
                        .map(objection -> cited.isEmpty()
                                ? floor.lose(objection)
                                : Citing.refusal(cited, world).orElseGet(() -> answer(objection, floor, world)))
                        .orElseGet(() -> world.tell.refuse("gather.blanksFirst")));
    }

    private Effort answer(Gathering.Objection objection, Floor floor, World world) {
        boolean met = objection.isMetBy().test(cited);
        world.inquest.proceed(floor.now().answering(met));
        if (met) {
            floor.say(objection.met().apply(cited));
            objection.rival().ifPresent(rival -> floor.hear(rival, world.repartee.take(rival, Saying.Cue.CLEARED)));
            floor.goOn();
            return Effort.NONE;
        }
        floor.say(objection.missed().apply(cited));
        if (floor.now().wrong() >= Gathering.PATIENCE) {
            return floor.lose(objection);
        }
        floor.say(world.tell.words("gather.wrong." + floor.now().wrong(), new Slots()));
        return Effort.NONE;
    }

    @Override
    public Optional<Caution> caution(View view) {
        return cited.isEmpty() ? Caution.ask("concede", view, new Slots()) : Optional.empty();
    }

    @Override
    public boolean suitsAGathering() {
        return true;
    }
}
