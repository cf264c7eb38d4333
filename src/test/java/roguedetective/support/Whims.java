package roguedetective.support;

import java.util.List;
import roguedetective.evidence.Span;
import roguedetective.grid.Dice;
import roguedetective.grid.Direction;
import roguedetective.play.Annotate;
import roguedetective.play.Ask;
import roguedetective.play.Bully;
import roguedetective.play.Errand;
import roguedetective.play.Force;
import roguedetective.play.Item;
import roguedetective.play.Mark;
import roguedetective.play.PickUp;
import roguedetective.play.Search;
import roguedetective.play.Show;
import roguedetective.play.Step;
import roguedetective.play.TakeHint;
import roguedetective.play.Topic;
import roguedetective.play.Use;
import roguedetective.play.UseDoor;
import roguedetective.play.View;
import roguedetective.play.Wait;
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
            case 3 -> new Errand.Call(who, new Ask(who, new Topic.When(dice.below(Span.QUARTERS))));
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
                view.itemsInSight().isEmpty()
                        ? new Errand.Follow(who)
                        : new Errand.Reach(view.itemsInSight().get(0).at(), new PickUp());
            case 11 -> new Errand.Do(kit.isEmpty() ? Wait.MOMENT : new Use(dice.pick(kit)));
            case 12 ->
                dice.percent(50)
                        ? new Errand.Fight()
                        : new Errand.Reach(village.cellars().midway());
            default -> new Errand.Do(new Annotate(Annotate.Subject.of(who), Mark.SUSPECT, "note " + dice.below(9)));
        };
    }
}
