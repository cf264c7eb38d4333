package roguedetective.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.Exhibit;
import roguedetective.content.English;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.play.action.Climb;
import roguedetective.play.action.PickUp;
import roguedetective.play.action.Use;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Sleuthing;
import roguedetective.play.known.FieldReport;
import roguedetective.play.known.View;
import roguedetective.play.talk.Greet;
import roguedetective.play.talk.Warn;
import roguedetective.play.values.Event;
import roguedetective.play.values.Figure;
import roguedetective.play.values.Item;
import roguedetective.play.values.Spoor;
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
    private Paths.@Nullable Field walks;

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
        view.field()
                .tryst()
                .filter(tryst -> !tryst.warned())
                .ifPresent(tryst -> choices.add(choice(
                        "Warn " + village.person(tryst.witness()).name(),
                        "before " + tryst.time().clock(),
                        false,
                        new Errand.Call(tryst.witness(), new Warn(tryst.witness())))));
        List<Exhibit> unexamined =
                Lists.where(view.field().thingsFound(), each -> !view.legwork().hasLookedAt(each.thing()));
        List<Exhibit> spokenOf = Lists.where(unexamined, each -> view.things().contains(each.thing()));
        spokenOf.forEach(exhibit -> choices.add(inspection(exhibit, here)));
        for (Person person : village.living()) {
            Place place = view.senses().usualPlace(person.id());
            choices.add(choice(
                    person.name(),
                    person.trade() + ", " + (view.field().knowsHabitsOf(person.id()) ? "" : "perhaps ")
                            + place.form("at"),
                    view.legwork().hasAsked(person.id(), Topic.General.VICTIM),
                    new Errand.Call(person.id(), new Greet(person.id()))));
        }
        village.places().stream()
                .sorted(Comparator.comparing(Place::title))
                .forEach(place -> choices.add(choice(
                        place.title(), minutes(place.anchor(), here) + told(place), false, new Errand.Go(place.id()))));
        view.field()
                .shortCuts()
                .forEach(cut -> choices.add(choice(
                        "Cut through " + cut.name(), new FieldReport(view).of(cut), false, new Sleuthing.Cut(cut))));
        Lists.where(unexamined, each -> !spokenOf.contains(each))
                .forEach(exhibit -> choices.add(inspection(exhibit, here)));
        Lists.where(view.field().trails(), spoor -> !spoor.finished())
                .forEach(spoor -> choices.add(choice(
                        "Follow the " + spoor.name(),
                        minutes(spoor.furthest(), here),
                        false,
                        new Sleuthing.Trace(spoor.name()))));
        scenes.push(new Menu(scenes, "Go where?", choices).filtered());
    }

    private Menu.Choice inspection(Exhibit exhibit, Point here) {
        return choice(
                "Look at " + exhibit.thing().form(""),
                minutes(exhibit.at(), here),
                false,
                new Sleuthing.Inspect(exhibit.thing()));
    }

    /** What the detective has been told to see there. */
    private String told(Place place) {
        return Lists.where(view.field().tips(), tip -> tip.place().equals(place.id())).stream()
                .map(tip -> "; " + tip.thing().name())
                .collect(Collectors.joining());
    }

    private String minutes(Point to, Point from) {
        int steps = view.field().isOffered() ? fromHere().steps(to) : Paths.UNREACHABLE;
        steps = steps == Paths.UNREACHABLE ? to.stepsTo(from) : steps;
        return steps < 2 * Village.STEPS_PER_MINUTE ? "here" : "about " + steps / Village.STEPS_PER_MINUTE + " min";
    }

    private Paths.Field fromHere() {
        Point here = view.around().above();
        walks = walks == null || !walks.goal().equals(here)
                ? view.senses().paths().to(here)
                : walks;
        return walks;
    }

    /** Anyone furtive comes first, and then the trails. */
    void follow() {
        List<Menu.Choice> choices = new ArrayList<>();
        List<Figure> people = view.senses().peopleInSight();
        Consumer<Figure> tail = figure -> choices.add(choice(
                figure.person().name(),
                figure.isFurtive()
                        ? FieldReport.manner(figure)
                        : figure.person().trade(),
                false,
                new Errand.Follow(figure.person().id())));
        Lists.where(people, Figure::isFurtive).forEach(tail);
        List<Spoor> trails = Lists.where(view.field().trails(), spoor -> !spoor.finished());
        trails.sort(Comparator.comparingInt(
                spoor -> spoor.inSight().isEmpty() ? spoor.furthest().stepsTo(view.at()) : 0));
        boolean obvious = choices.size() == 1
                || (choices.isEmpty()
                        && !trails.isEmpty()
                        && trails.get(0).furthest().equals(view.at())
                        && inquiry.unfinished()
                                .filter(Sleuthing.Trace.class::isInstance)
                                .isPresent());
        trails.forEach(spoor -> choices.add(choice(
                "The " + spoor.name(),
                spoor.inSight().isEmpty()
                        ? "last seen " + village.placeAt(spoor.furthest()).form("at")
                        : "here",
                false,
                new Sleuthing.Trace(spoor.name()))));
        Lists.where(people, figure -> !figure.isFurtive()).forEach(tail);
        if (choices.isEmpty()) {
            inquiry.remark(Event.Kind.REFUSAL, "There is nobody in sight.");
        } else if (obvious || choices.size() == 1) {
            choices.get(0).run().run();
        } else {
            scenes.push(
                    new Menu(scenes, view.field().isOffered() ? "Follow what?" : "Follow whom?", choices).filtered());
        }
    }

    void stand() {
        choosePlace(
                "Stand where, and look?",
                place -> true,
                place -> choice(
                        (place.isOutdoors()
                                ? English.capital(String.valueOf(place.form("at")))
                                : "At the window of " + place.name()),
                        minutes(place.front(), view.around().above()),
                        view.field().hasStoodAt(place.id()),
                        new Sleuthing.Stand(place.id())));
    }

    void pace() {
        Place from = view.around().place();
        choosePlace(
                "Pace the way from " + from.name() + " to where?",
                place -> !place.equals(from),
                place -> choice(
                        place.title(),
                        minutes(place.front(), view.around().above()),
                        false,
                        new Sleuthing.Pace(from.id(), place.id())));
    }

    /** The nearest first. */
    private void choosePlace(String title, Predicate<Place> fits, Function<Place, Menu.Choice> choice) {
        List<Place> places = Lists.where(village.places(), fits);
        places.sort(Comparator.comparingInt(
                place -> place.equals(view.around().place()) && !place.kind().equals("lane")
                        ? -1
                        : place.lookout().apparentSquare(view.around().above())));
        scenes.push(new Menu(scenes, title, Lists.map(places, choice)).filtered());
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
        } else if (!cell.equals(view.body())
                && Lists.any(view.field().thingsFound(), exhibit -> exhibit.at().equals(cell))) {
            inquiry.start(new Sleuthing.Inspect(Lists.first(
                            view.field().thingsFound(), exhibit -> exhibit.at().equals(cell))
                    .orElseThrow()
                    .thing()));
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
