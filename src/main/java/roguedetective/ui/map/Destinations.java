package roguedetective.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.action.Climb;
import roguedetective.play.action.PickUp;
import roguedetective.play.action.Use;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.View;
import roguedetective.play.talk.Greet;
import roguedetective.play.values.Event;
import roguedetective.play.values.Figure;
import roguedetective.play.values.Item;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.dialog.Menu;
import roguedetective.ui.scenery.Scenery;
import roguedetective.ui.widget.Scenes;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.Village;

/** Turns the player's wish to go somewhere into an errand, asking where it must. */
final class Destinations {
    private final Inquiry inquiry;
    private final View view;
    private final Village village;
    private final Scenes scenes;

    Destinations(Inquiry inquiry) {
        this.inquiry = inquiry;
        view = inquiry.view;
        village = inquiry.village;
        scenes = inquiry.scenes;
    }

    /** The first choice is always a sensible one: what was interrupted, or the most pressing lead nearby. */
    void chooseDestination() {
        List<Menu.Choice> choices = new ArrayList<>();
        inquiry.unfinished()
                .filter(errand -> !view.around().isAtLockedDoor())
                .ifPresent(errand -> choices.add(choice("Go on as before", "", false, errand)));
        Point here = view.around().above();
        view.legwork()
                .leadsByDistance()
                .forEach(lead -> choices.add(choice(
                        lead.text(), "lead, " + minutes(lead.near(), here), false, Errand.following(lead.aim()))));
        for (Thing thing : view.casebook().things()) {
            view.exhibit(thing)
                    .ifPresent(exhibit -> choices.add(choice(
                            "Look at the " + thing.name(),
                            minutes(exhibit.at(), here),
                            view.legwork().hasLookedAt(thing),
                            new Errand.Inspect(thing))));
        }
        for (Person person : village.living()) {
            Place place = view.senses().usualPlace(person.id());
            choices.add(choice(
                    person.name(),
                    person.trade() + ", " + place.form("at"),
                    view.legwork().hasAsked(person.id(), Topic.General.VICTIM),
                    new Errand.Call(person.id(), new Greet(person.id()))));
        }
        village.places().stream()
                .sorted(Comparator.comparing(Place::title))
                .forEach(place -> choices.add(
                        choice(place.title(), minutes(place.anchor(), here), false, new Errand.Go(place.id()))));
        scenes.push(new Menu(scenes, "Go where?", choices).filtered());
    }

    private static String minutes(Point to, Point from) {
        return to.stepsTo(from) < 2 * Village.STEPS_PER_MINUTE
                ? "here"
                : "about " + to.stepsTo(from) / Village.STEPS_PER_MINUTE + " min";
    }

    private Menu.Choice choice(String label, String aside, boolean stale, Errand errand) {
        return new Menu.Choice(label, aside, stale, () -> inquiry.start(errand));
    }

    void withSomeone(String title, Function<PersonId, Errand> errand) {
        List<Figure> seen = view.senses().peopleInSight();
        if (seen.isEmpty()) {
            inquiry.remark(Event.Kind.REFUSAL, "There is nobody in sight.");
        } else if (seen.size() == 1) {
            inquiry.start(errand.apply(seen.get(0).person().id()));
        } else {
            scenes.push(new Menu(
                            scenes,
                            title,
                            Lists.map(
                                    Lists.map(seen, Figure::person),
                                    person -> choice(
                                            person.name(),
                                            person.trade(),
                                            view.legwork().hasAsked(person.id(), Topic.General.VICTIM),
                                            errand.apply(person.id()))))
                    .filtered());
        }
    }

    /** To whoever or whatever is on a cell, or to the building if the cell is not yet known. */
    void goTo(Point cell, Scenery scenery) {
        Optional<Figure> figure =
                Lists.first(view.senses().peopleInSight(), each -> each.at().equals(cell));
        if (figure.isPresent()) {
            inquiry.start(new Errand.Call(
                    figure.get().person().id(), new Greet(figure.get().person().id())));
        } else if (cell.equals(view.body())) {
            inquiry.start(new Errand.ViewBody());
        } else if (village.cellars().isBelow(cell) == view.around().isBelow()
                && scenery.isKnown(cell.x(), cell.y(), false)) {
            inquiry.start(new Errand.Reach(cell));
        } else {
            village.buildingAt(cell)
                    .filter(place -> !view.around().isBelow())
                    .ifPresent(place -> inquiry.start(new Errand.Go(place.id())));
        }
    }

    void takeStairs(boolean down) {
        Optional<Point> stairs = view.around()
                .knownStairs()
                .filter(point -> down != view.around().isBelow());
        stairs.ifPresentOrElse(
                point -> inquiry.start(new Errand.Reach(point, new Climb())),
                () -> inquiry.remark(
                        Event.Kind.REFUSAL, "You know of no stairs " + (down ? "down" : "up") + " from here."));
    }

    void fetch() {
        List<Item.Lying> items = view.senses().itemsInSight();
        inquiry.start(
                items.isEmpty()
                        ? new Errand.Do(new PickUp())
                        : new Errand.Reach(
                                Lists.least(items, lying -> lying.at().stepsTo(view.at()))
                                        .at(),
                                new PickUp()));
    }

    void whistle() {
        Lists.first(view.detective().carried(), item -> item.effect() == Item.Effect.WHISTLE)
                .ifPresentOrElse(
                        item -> inquiry.act(new Use(item)),
                        () -> inquiry.remark(Event.Kind.REFUSAL, "You have no whistle."));
    }
}
