package roguedetective.support;

import java.util.List;
import java.util.Optional;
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
import roguedetective.play.errand.Sleuthing;
import roguedetective.play.known.View;
import roguedetective.play.talk.Ask;
import roguedetective.play.talk.Bait;
import roguedetective.play.talk.Bully;
import roguedetective.play.talk.Show;
import roguedetective.play.talk.Warn;
import roguedetective.play.values.Item;
import roguedetective.play.values.Mark;
import roguedetective.play.values.Subject;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** Any action at all, sensible or not. */
public final class Whims {
    private Whims() {}

    public static Errand next(View view, Dice dice) {
        Village village = view.village();
        PersonId who = dice.pick(village.living()).id();
        List<Item> kit = view.detective().carried();
        if (view.field().isOffered() && dice.percent(40)) {
            return afield(view, who, dice);
        }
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

    private static Errand afield(View view, PersonId who, Dice dice) {
        PlaceId place = dice.pick(view.village().places()).id();
        Optional<Errand> errand = switch (dice.below(9)) {
            case 0 -> Optional.of(new Sleuthing.Stand(place));
            case 1 -> Optional.of(new Sleuthing.Pace(view.around().place().id(), place));
            case 2 ->
                dice.pickAny(view.field().thingsFound(), any -> true)
                        .map(exhibit -> new Sleuthing.Inspect(exhibit.thing()));
            case 3 -> dice.pickAny(view.field().trails(), any -> true).map(spoor -> new Sleuthing.Trace(spoor.name()));
            case 4 -> dice.pickAny(view.field().shortCuts(), any -> true).map(Sleuthing.Cut::new);
            case 5 -> Optional.of(new Errand.Call(who, new Bait(who, place)));
            case 6 ->
                view.field()
                        .tryst()
                        .map(tryst -> dice.percent(50)
                                ? new Errand.Go(tryst.place())
                                : new Errand.Call(tryst.witness(), new Warn(tryst.witness())));
            case 7 -> Optional.of(dice.percent(50) ? new Errand.Follow(who) : new Sleuthing.Explore());
            default -> Optional.empty();
        };
        return errand.orElseGet(Sleuthing.Hide::new);
    }
}
