package roguedetective.play;

import roguedetective.content.Slots;
import roguedetective.evidence.Finding;
import roguedetective.grid.Point;
import roguedetective.mystery.Clue;
import roguedetective.mystery.Source;

/** Goes over the body and the ground beside it. */
public record ExamineBody() implements Action {
    @Override
    public void perform(World world) {
        Point body = world.mystery.marks().body();
        if (world.state.at.stepsTo(body) > Search.REACH || !world.eyes.sees(body)) {
            world.refuse("body.far");
            return;
        }
        for (Clue clue : world.mystery.clues()) {
            if (clue.fact() instanceof Finding.CauseOfDeath cause) {
                world.report(
                        Event.Kind.NARRATION,
                        world.assets
                                .phrases("findings")
                                .say(
                                        "body." + cause.way(),
                                        world.mystery.seed().hashCode(),
                                        Slots.of("victim", world.village.victim())),
                        0);
            }
        }
        boolean first = world.state.searched.add(body);
        world.clues(clue -> clue.source() instanceof Source.Found found
                        && found.at().equals(body))
                .forEach(world::learn);
        if (world.kit.bonus(Item.Bonus.LENS) > 0) {
            for (int index : world.clues(clue -> clue.fact() instanceof Finding.Examined)) {
                world.narrate("body.lens");
                world.learn(index);
            }
        }
        world.spendMinutes(first ? 10 : 1);
    }
}
