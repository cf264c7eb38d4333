package roguedetective.plain;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import roguedetective.content.English;
import roguedetective.evidence.Finding;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.play.Climb;
import roguedetective.play.Errand;
import roguedetective.play.Greet;
import roguedetective.play.Item;
import roguedetective.play.Lead;
import roguedetective.play.PickUp;
import roguedetective.play.Search;
import roguedetective.play.Step;
import roguedetective.play.View;
import roguedetective.play.Wait;

/** Turns the words after a verb of going, searching or waiting into an errand. */
final class Orders {
    private final View view;
    private final Nouns nouns;
    private final Questions questions;

    Orders(View view, Questions questions) {
        this.questions = questions;
        this.view = view;
        nouns = new Nouns(view);
    }

    Errand go(Words words) {
        if (words.has("body")) {
            return new Errand.Reach(view.body());
        }
        if (meansTheTunnel(words)) {
            return new Errand.Reach(view.village().cellars().midway());
        }
        return new Lexicon<Supplier<Errand>>("place or person")
                .addAll(nouns.places(), place -> () -> new Errand.Go(place.id()))
                .addAll(nouns.people(), person -> () -> questions.call(person, new Greet(person.id())))
                .require(words)
                .get();
    }

    Errand walk(Words words) {
        Lexicon<Direction> directions = new Lexicon<>("direction");
        Direction.ALL.forEach(direction -> directions.add(
                direction, English.words(direction), English.key(direction).replace("_", "")));
        return directions
                .find(words.withoutNumbers())
                .filter(direction -> words.withoutNumbers().meant().first().length() > 3)
                .<Errand>map(direction -> {
                    int steps = Math.min(
                            40, words.numbers().isEmpty() ? 1 : words.numbers().get(0));
                    return steps == 1
                            ? new Errand.Do(new Step(direction))
                            : new Errand.Reach(view.at().plus(steps * direction.dx(), steps * direction.dy()));
                })
                .orElseGet(() -> go(words));
    }

    Errand search(Words words) {
        if (words.has("body", "victim", "corpse")) {
            return new Errand.ViewBody();
        }
        if (meansTheTunnel(words)) {
            return new Errand.CombTunnel();
        }
        nouns.lying()
                .find(words)
                .filter(lying -> nouns.places().find(words).isEmpty())
                .ifPresent(lying -> {
                    throw new Unclear(English.capital(lying.item().name()) + ": a piece of kit, not a clue. "
                            + lying.item().about() + " You could say: take "
                            + lying.item().name() + ".");
                });
        if (words.has("room") || (words.isFiller() && view.isBelow())) {
            return new Errand.Do(new Search());
        }
        return new Errand.Comb((words.isFiller() || words.has("here")
                        ? view.place()
                        : nouns.places().require(words))
                .id());
    }

    Errand follow(Words words) {
        if (words.has("lead")) {
            return lead(words);
        }
        if (!words.has("prints", "trail", "tracks", "footprints", "marks")) {
            return new Errand.Follow(questions.someone(words).id());
        }
        List<Finding.Trail> trails = Lists.where(
                view.casebook().facts(Finding.Trail.class),
                trail -> trail.kind() != Finding.Trail.Kind.TRODDEN
                        && (trail.kind() == Finding.Trail.Kind.DRAG) == words.has("drag", "marks"));
        if (trails.isEmpty()) {
            throw new Unclear("You have found no such trail. Have you examined the body?");
        }
        Finding.Trail trail = trails.get(trails.size() - 1);
        return trail.kind() == Finding.Trail.Kind.CHALK ? new Errand.CombTunnel() : new Errand.Comb(trail.place());
    }

    Errand lead(Words words) {
        List<Lead> leads = view.leadsByDistance();
        int number = words.numbers().isEmpty() ? 1 : words.numbers().get(0);
        if (number < 1 || number > leads.size()) {
            throw new Unclear(
                    leads.isEmpty()
                            ? "There are no open leads."
                            : "The open leads are numbered 1 to " + leads.size() + ".");
        }
        Errand errand = leads.get(number - 1).errand();
        return errand instanceof Errand.Call call
                ? questions.call(view.village().person(call.who()), call.action())
                : errand;
    }

    Errand stairs(boolean down) {
        return new Errand.Reach(
                view.knownStairs()
                        .filter(point -> down != view.isBelow())
                        .orElseThrow(
                                () -> new Unclear("You know of no stairs " + (down ? "down" : "up") + " from here.")),
                new Climb());
    }

    Errand explore() {
        return new Errand.Reach(view.unseenVault()
                .orElseThrow(() -> new Unclear(
                        view.isBelow()
                                ? "You have seen every side passage."
                                : "That is for side passages below ground. Try: leads.")));
    }

    Errand take(Words words) {
        List<Item.Lying> items = view.itemsInSight();
        return new Errand.Reach(
                (words.isFiller() && items.size() == 1
                                ? items.get(0)
                                : nouns.lying().require(words))
                        .at(),
                new PickUp());
    }

    Errand wait(Words words, boolean sleep) {
        OptionalInt time = words.time();
        if (time.isPresent()) {
            return new Errand.Do(Wait.until(time.getAsInt(), view.clock()));
        }
        if (words.has("inquest")) {
            return new Errand.Do(new Wait(view.inquest().tick() - view.clock().tick()));
        }
        if (words.has("morning") || (sleep && words.numbers().isEmpty())) {
            return new Errand.Do(Wait.until(7 * 60, view.clock()));
        }
        int amount = words.numbers().isEmpty()
                ? words.has("hour") ? 1 : 10
                : words.numbers().get(0);
        if (words.has("until", "till")) {
            if (amount > 23 || words.numbers().isEmpty()) {
                throw new Unclear("Say: wait until HH:MM, or until morning.");
            }
            return new Errand.Do(Wait.until(amount * 60, view.clock()));
        }
        int minutes = words.has("hour", "hours") ? amount * 60 : amount;
        if (minutes > 48 * 60) {
            throw new Unclear("You can wait at most 48 hours at a time.");
        }
        return new Errand.Do(Wait.minutes(minutes));
    }

    private boolean meansTheTunnel(Words words) {
        boolean named = words.has("tunnel", "cellar", "cellars", "crypt");
        if (named && !view.knowsOfTheTunnel()) {
            throw new Unclear(
                    "You know of no way down. If a tunnel matters to the case, the killer's prints will lead you to it.");
        }
        return named;
    }
}
