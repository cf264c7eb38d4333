package roguedetective.play.ending;

import java.util.ArrayList;
import java.util.List;
import roguedetective.casefile.Chapter;
import roguedetective.casefile.truth.Ensemble;
import roguedetective.casefile.truth.Saying;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.evidence.Matter;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.play.world.World;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** What became of the matter, and of each of them, which depends on whose affairs the detective spread about. */
record Fates(World world, Ensemble people) {
    Chapter chapter(boolean convicted) {
        List<String> fates = new ArrayList<>(List.of(people.outcome()));
        PersonId killer = world.file.truth().killer();
        List<String> exposed = new ArrayList<>();
        for (Person person :
                Lists.where(world.village.suspects(), each -> !each.id().equals(killer))) {
            boolean spread = world.feelings.spread(person.id(), Matter.GRUDGE).isPresent();
            Saying.Cue cue = spread ? Saying.Cue.EXPOSED : Saying.Cue.KEPT;
            world.repartee.open(person.id(), saying -> saying.cue() == cue).forEach(fate -> fates.add(fate.words()));
            exposed.addAll(spread ? List.of(person.first()) : List.of());
        }
        if (!exposed.isEmpty()) {
            fates.add(1, say("fate.exposed", Slots.of("people", English.and(exposed))));
        }
        fates.add(say(
                convicted ? "fate.convicted" : "fate.free",
                Slots.of("who", world.village.person(killer).familiar())));
        world.serial().episode(convicted ? "won" : "lost").ifPresent(fates::add);
        return new Chapter("Afterwards", fates);
    }

    private String say(String key, Slots slots) {
        return world.assets
                .phrases("cases/gathering")
                .say(
                        key,
                        Dice.of(world.file.brief().seed() + key),
                        slots.and("victim", world.village.victim().familiar()));
    }
}
