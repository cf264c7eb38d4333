package roguedetective.play.action;

import roguedetective.evidence.Matter;
import roguedetective.grid.Point;
import roguedetective.play.values.Event;
import roguedetective.play.values.Item;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Goes over the body and the ground beside it. */
public record ExamineBody() implements Action {
    @Override
    public Effort perform(World world) {
        Point body = world.body();
        if (world.detective.at().stepsTo(body) > Search.REACH || !world.eyes.sees(body)) {
            return world.tell.refuse("body.far");
        }
        world.file.judge().body().forEach(words -> world.tell.report(Event.Kind.NARRATION, words));
        boolean first = world.notebook.search(body);
        world.clues
                .where(clue -> body.equals(clue.source().spot(false).orElse(null)))
                .forEach(world.clues::learn);
        if (world.kit.bonus(Item.Bonus.LENS) > 0) {
            for (int index : world.clues.where(clue -> clue.fact().matter() == Matter.CLOSE_LOOK)) {
                world.tell.narrate("body.lens");
                world.clues.learn(index);
            }
        }
        return Effort.minutes(first ? 10 : 1);
    }
}
