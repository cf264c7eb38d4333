package roguedetective.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.Climb;
import roguedetective.play.Clock;
import roguedetective.play.Errand;
import roguedetective.play.Event;
import roguedetective.play.Greet;
import roguedetective.play.Item;
import roguedetective.play.PickUp;
import roguedetective.play.Topic;
import roguedetective.play.Use;
import roguedetective.play.View;
import roguedetective.play.Wait;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.Village;

/** Turns the player's wish to go somewhere or to wait into an errand, asking where it must. */
final class Outings {
    private final Inquiry inquiry;
    private final View view;
    private final Village village;
    private final Scenes scenes;

    Outings(Inquiry inquiry) {
        this.inquiry = inquiry;
        view = inquiry.view;
        village = inquiry.village;
        scenes = inquiry.scenes;
    }

    /** The first choice is always a sensible one: what was interrupted, or the most pressing lead nearby. */
    void chooseDestination() {
        List<Menu.Choice> choices = new ArrayList<>();
        inquiry.unfinished()
                .filter(errand -> !view.isAtLockedDoor())
                .ifPresent(errand -> choices.add(choice("Go on as before", "", false, errand)));
        Point here = view.above();
        view.leadsByDistance()
                .forEach(lead ->
                        choices.add(choice(lead.text(), "lead, " + minutes(lead.near(), here), false, lead.errand())));
        for (Person person : village.living()) {
            Place place = view.usualPlace(person.id());
            choices.add(choice(
                    person.name(),
                    person.trade() + ", " + place.form("at"),
                    view.hasAsked(person.id(), Topic.General.VICTIM),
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
        List<View.Figure> seen = view.peopleInSight();
        if (seen.isEmpty()) {
            inquiry.remark(Event.Kind.REFUSAL, "There is nobody in sight.");
        } else if (seen.size() == 1) {
            inquiry.start(errand.apply(seen.get(0).person().id()));
        } else {
            scenes.push(new Menu(
                            scenes,
                            title,
                            Lists.map(
                                    Lists.map(seen, View.Figure::person),
                                    person -> choice(
                                            person.name(),
                                            person.trade(),
                                            view.hasAsked(person.id(), Topic.General.VICTIM),
                                            errand.apply(person.id()))))
                    .filtered());
        }
    }

    /** To whoever or whatever is on a cell, or to the building if the cell is not yet known. */
    void goTo(Point cell, Scenery scenery) {
        Optional<View.Figure> figure =
                Lists.first(view.peopleInSight(), each -> each.at().equals(cell));
        if (figure.isPresent()) {
            inquiry.start(new Errand.Call(
                    figure.get().person().id(), new Greet(figure.get().person().id())));
        } else if (cell.equals(view.body())) {
            inquiry.start(new Errand.ViewBody());
        } else if (village.cellars().isBelow(cell) == view.isBelow() && scenery.isKnown(cell.x(), cell.y(), false)) {
            inquiry.start(new Errand.Reach(cell));
        } else {
            village.buildingAt(cell)
                    .filter(place -> !view.isBelow())
                    .ifPresent(place -> inquiry.start(new Errand.Go(place.id())));
        }
    }

    void takeStairs(boolean down) {
        Optional<Point> stairs = view.knownStairs().filter(point -> down != view.isBelow());
        stairs.ifPresentOrElse(
                point -> inquiry.start(new Errand.Reach(point, new Climb())),
                () -> inquiry.remark(
                        Event.Kind.REFUSAL, "You know of no stairs " + (down ? "down" : "up") + " from here."));
    }

    void fetch() {
        List<Item.Lying> items = view.itemsInSight();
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

    void chooseWait() {
        List<Menu.Choice> choices =
                new ArrayList<>(List.of(wait("Ten minutes", Wait.minutes(10)), wait("Half an hour", Wait.minutes(30))));
        choices.add(view.clock().light() == Clock.Light.NIGHT ? 0 : 2, until("Sleep until morning", 7 * 60));
        for (int ahead = 1; ahead < 24; ahead++) {
            int minute = (view.clock().minuteOfDay() / 60 + ahead) % 24 * 60;
            choices.add(until("Until " + new Clock(minute * Clock.MINUTE).time(), minute));
        }
        scenes.push(new Menu(scenes, "Wait how long? It is " + view.clock().dayAndTime(), choices).filtered());
    }

    private Menu.Choice until(String label, int minute) {
        return wait(label, Wait.until(minute, view.clock()));
    }

    private Menu.Choice wait(String label, Wait wait) {
        boolean late = view.clock().tick() + wait.ticks() >= view.inquest().tick();
        return new Menu.Choice(label, late ? "past the inquest" : "", late, () -> inquiry.attempt(wait));
    }
}
