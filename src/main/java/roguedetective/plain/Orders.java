package roguedetective.plain;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import roguedetective.casefile.Handbook;
import roguedetective.casefile.Lead;
import roguedetective.content.English;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.plain.typed.Unclear;
import roguedetective.plain.typed.Words;
import roguedetective.play.action.Climb;
import roguedetective.play.action.PickUp;
import roguedetective.play.action.Search;
import roguedetective.play.action.Step;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.View;
import roguedetective.play.talk.Greet;
import roguedetective.play.values.Item;
import roguedetective.village.Building;
import roguedetective.village.Place;

/** Turns the words after a verb of going, searching or taking into an errand. */
final class Orders {
    private final View view;
    private final Nouns nouns;
    private final Questions questions;

    Orders(View view, Nouns nouns, Questions questions) {
        this.questions = questions;
        this.view = view;
        this.nouns = nouns;
    }

    Errand go(Words words) {
        if (words.has("body")) {
            return new Errand.Reach(view.body());
        }
        if (meansTheTunnel(words)) {
            return new Errand.Reach(view.village().cellars().midway());
        }
        Lexicon<Supplier<Errand>> goals = goals();
        if (goals.find(words).isEmpty() && words.matches("out|outside|outdoors")) {
            return leave();
        }
        if (words.matches("back") && goals.find(words).isEmpty()) {
            return new Errand.Go(nouns.mentions
                    .cameFrom()
                    .orElseThrow(() -> new Unclear("You have not been anywhere yet."))
                    .id());
        }
        return goals.require(
                        goals.knows(words)
                                ? words
                                : words.without("back", "over", "see", "towards", "toward", "inside", "and"))
                .get();
    }

    private Lexicon<Supplier<Errand>> goals() {
        return nouns.<Supplier<Errand>>lexicon("place or person")
                .addAll(nouns.places(), place -> () -> new Errand.Go(place.id()))
                .addAll(nouns.people(), person -> () -> questions.call(person, new Greet(person.id())));
    }

    /** So many steps, for a direction in full; else to a place or a person. */
    Errand walk(Words words) {
        Lexicon<Direction> directions = nouns.lexicon("direction");
        Direction.ALL.forEach(direction -> directions.add(
                direction, English.words(direction), English.key(direction).replace("_", "")));
        Words way = words.withoutNumbers().without("step", "steps", "paces");
        Optional<Direction> inFull =
                directions.find(way).filter(direction -> way.meant().first().length() > 3);
        if (inFull.isPresent()) {
            return steps(inFull.get(), words);
        }
        // "go e" has always meant whoever alone begins with E.

        return Compass.direction(way.text())
                .filter(direction -> goals().find(words).isEmpty())
                .map(direction -> head(direction, words))
                .orElseGet(() -> go(words));
    }

    /** To the next place that way, or so many steps if there is a number. */
    Errand head(Direction direction, Words words) {
        if (!words.numbers().isEmpty() || view.around().isBelow()) {
            return steps(direction, words);
        }
        return new Errand.Go(Compass.nextPlace(direction, view)
                .orElseThrow(() -> new Unclear("There is nothing more to the " + English.words(direction)
                        + ". For what lies round about, say: exits."))
                .id());
    }

    private Errand steps(Direction direction, Words words) {
        int steps = Math.min(40, words.numbers().isEmpty() ? 1 : words.numbers().get(0));
        if (steps == 1) {
            return new Errand.Do(new Step(direction));
        }
        Point end = view.at();
        for (int step = 0;
                step < steps && view.village().terrain().contains(end.x() + direction.dx(), end.y() + direction.dy());
                step++) {
            end = end.plus(direction);
        }
        return new Errand.Reach(end);
    }

    Errand leave() {
        if (view.around().isBelow()) {
            return stairs(false);
        }
        return new Errand.Reach(view.village()
                .buildingAt(view.at())
                .orElseThrow(() -> new Unclear("You are out of doors already. To stop playing, say: quit."))
                .front());
    }

    Errand search(Words words) {
        if (words.has("body", "victim", "corpse")) {
            return new Errand.ViewBody();
        }
        if (meansTheTunnel(words)) {
            return new Errand.CombTunnel();
        }
        if (words.has("room")
                || view.village()
                        .roomAt(view.at())
                        .filter(room -> nouns.places().find(words).isEmpty()
                                && Words.of(room.name()).equals(words.meant()))
                        .isPresent()
                || (words.isFiller() && view.around().isBelow())) {
            return new Errand.Do(new Search());
        }
        return new Errand.Comb(
                (meansHere(words) ? view.around().place() : nouns.places().require(words)).id());
    }

    /** Indoors, "the house" is this one, and so is the name of any of its rooms. */
    boolean meansHere(Words words) {
        String name = words.meant().text();
        Optional<Building> building = view.village().buildingAt(view.at()).map(Place::building);
        boolean named = nouns.places().find(words).isPresent();
        return (words.isFiller() && !Mentions.isPronoun(words))
                || words.has("here")
                || (!named && name.matches("around|ground|area|building|clues?|evidence"))
                || (building.isPresent()
                        && (name.equals("house")
                                || name.equals(view.around().place().kind())))
                || (!named
                        && building.filter(each -> Lists.any(
                                        each.rooms(),
                                        room -> Words.of(room.name()).text().equals(name)))
                                .isPresent());
    }

    Errand follow(Words words) {
        if (words.has("lead") || words.matches("up")) {
            return lead(words);
        }
        if (!words.has("prints", "trail", "tracks", "footprints", "marks")) {
            return new Errand.Follow(questions.someone(words).id());
        }
        List<Handbook.Trail> trails = Lists.where(
                view.handbook().trails(view.casebook()), trail -> trail.dragged() == words.has("drag", "marks"));
        if (trails.isEmpty()) {
            throw new Unclear("You have found no such trail. Have you examined the body?");
        }
        return Errand.following(trails.get(trails.size() - 1).end());
    }

    Errand lead(Words words) {
        List<Lead> leads = view.legwork().leadsByDistance();
        int number = words.numbers().isEmpty() ? 1 : words.numbers().get(0);
        if (number < 1 || number > leads.size()) {
            throw new Unclear(
                    leads.isEmpty()
                            ? "There are no open leads."
                            : "The open leads are numbered 1 to " + leads.size() + ".");
        }
        Errand errand = Errand.following(leads.get(number - 1).aim());
        return errand instanceof Errand.Call call
                ? questions.call(view.village().person(call.who()), call.action())
                : errand;
    }

    Errand stairs(boolean down) {
        return new Errand.Reach(
                view.around()
                        .knownStairs()
                        .filter(point -> down != view.around().isBelow())
                        .orElseThrow(
                                () -> new Unclear("You know of no stairs " + (down ? "down" : "up") + " from here.")),
                new Climb());
    }

    Errand explore() {
        return new Errand.Reach(view.around()
                .unseenVault()
                .orElseThrow(() -> new Unclear(
                        view.around().isBelow()
                                ? "You have seen every side passage."
                                : "That is for side passages below ground. Try: leads.")));
    }

    Errand take(Words words) {
        List<Item.Lying> items = view.senses().itemsInSight();
        if (!nouns.lying().knows(words) && nouns.things().knows(words)) {
            throw new Unclear("The " + nouns.things().require(words).name()
                    + " is in your casebook, which is all that the court needs.");
        }
        if (items.isEmpty()) {
            throw new Unclear("There is no kit in sight to take.");
        }
        return new Errand.Reach(
                (words.isFiller() && items.size() == 1
                                ? items.get(0)
                                : nouns.lying().require(words))
                        .at(),
                new PickUp());
    }

    private boolean meansTheTunnel(Words words) {
        boolean named = words.has("tunnel", "cellar", "cellars", "crypt");
        if (named && !view.legwork().knowsOfTheTunnel()) {
            throw new Unclear(
                    "You know of no way down. If a tunnel matters to the case, the killer's prints will lead you to it.");
        }
        return named;
    }
}
