package roguedetective.support;

import java.util.List;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.evidence.Topic;
import roguedetective.grid.Dice;
import roguedetective.grid.Direction;
import roguedetective.play.action.Annotate;
import roguedetective.play.action.Force;
import roguedetective.play.action.PickUp;
import roguedetective.play.action.Search;
import roguedetective.play.action.Step;
import roguedetective.play.action.TakeHint;
import roguedetective.play.action.Use;
import roguedetective.play.action.UseDoor;
import roguedetective.play.action.Wait;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.View;
import roguedetective.play.talk.Ask;
import roguedetective.play.talk.Bully;
import roguedetective.play.talk.Show;
import roguedetective.play.values.Item;
import roguedetective.play.values.Mark;
import roguedetective.play.values.Subject;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Any action at all, sensible or not. */
public final class Whims {
    private Whims() {}

    public static Errand next(View view, Dice dice) {
        Village village = view.village();
        PersonId who = dice.pick(village.living()).id();
        List<Item> kit = view.detective().carried();
        return switch (dice.below(14)) {
            case 0, 1, 2 -> new Errand.Call(who, new Ask(who, Topic.General.STATEMENT));
            case 3 -> new Errand.Call(who, new Ask(who, new Topic.When(dice.below(ClassicHours.QUARTERS))));
            case 4, 5 ->
                new Errand.Call(
                        who,
                        new Show(who, 1 + dice.below(view.casebook().entries().size() + 1)));
            case 6 -> new Errand.Comb(dice.pick(village.places()).id());
            case 7 -> new Errand.Do(new Step(dice.pick(Direction.ALL)));
            case 8 -> new Errand.Do(Wait.minutes(dice.below(90)));
            case 9 ->
                new Errand.Do(
                        dice.pick(List.of(new Force(), new UseDoor(), new Search(), new TakeHint(), new Bully(who))));
            case 10 ->
                view.senses().itemsInSight().isEmpty()
                        ? new Errand.Follow(who)
                        : new Errand.Reach(view.senses().itemsInSight().get(0).at(), new PickUp());
            case 11 -> new Errand.Do(kit.isEmpty() ? Wait.MOMENT : new Use(dice.pick(kit)));
            case 12 ->
                dice.percent(50)
                        ? new Errand.Fight()
                        : new Errand.Reach(village.cellars().midway());
            default -> new Errand.Do(new Annotate(Subject.of(who), Mark.SUSPECT, "note " + dice.below(9)));
        };
    }
}
