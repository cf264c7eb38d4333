package roguedetective.plain;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roguedetective.content.English;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Finding;
import roguedetective.evidence.Thing;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.play.Accuse;
import roguedetective.play.Action;
import roguedetective.play.Ask;
import roguedetective.play.Bully;
import roguedetective.play.Climb;
import roguedetective.play.Errand;
import roguedetective.play.Greet;
import roguedetective.play.Item;
import roguedetective.play.Lead;
import roguedetective.play.PickUp;
import roguedetective.play.Search;
import roguedetective.play.Show;
import roguedetective.play.Step;
import roguedetective.play.Topic;
import roguedetective.play.View;
import roguedetective.play.Wait;
import roguedetective.village.Person;

/** Turns the words after a verb into an errand. */
final class Orders {
    private final View view;
    private final Nouns nouns;
    /** Who "ask about" and "show" mean when they name nobody. */
    private @Nullable Person partner;

    Orders(View view) {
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
                .addAll(nouns.people(), person -> () -> call(person, new Greet(person.id())))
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

    Errand question(Words words) {
        if (words.has("about")) {
            return ask(words);
        }
        Person person = someone(words);
        return call(person, new Ask(person.id(), view.statementToTake(person)));
    }

    Errand ask(Words words) {
        int split = words.all().indexOf("about");
        if (split < 0 && nouns.people().find(words).isPresent()) {
            return question(words);
        }
        for (int at = Math.min(3, words.all().size() - 1); split < 0 && at > 0; at--) {
            split = nouns.people().find(words.upTo(at)).isPresent() ? at : -1;
        }
        if (words.isEmpty()) {
            throw new Unclear(
                    "Say: ask PERSON about TOPIC. A topic is evening, seen, victim, gossip, a person, a place, a time or an object.");
        }
        Person person = split < 0 && partner == null
                ? nouns.people().require(words.upTo(1))
                : someone(words.upTo(Math.max(0, split)));
        return call(person, new Ask(person.id(), topics(words.from(Math.max(0, split)))));
    }

    /** One topic, perhaps after some general ones. */
    private List<Topic> topics(Words typed) {
        Words words = typed.has("could", "access")
                ? new Words(Lists.where(
                        typed.all(),
                        word -> !List.of(
                                        "who", "could", "get", "had", "has", "have", "access", "reach", "take", "taken",
                                        "got")
                                .contains(word)))
                : typed;
        OptionalInt quarter = Nouns.quarter(words);
        if (quarter.isPresent()) {
            return List.of(new Topic.When(quarter.getAsInt()));
        }
        Lexicon<Topic> topics = nouns.topics();
        Optional<Topic> whole = topics.find(words);
        Words meant = words.meant();
        Optional<Topic> first = topics.find(meant.upTo(Math.min(1, meant.all().size())))
                .filter(topic -> topic instanceof Topic.General);
        if (whole.isEmpty() && first.isPresent()) {
            return Stream.concat(first.stream(), topics(meant.from(1)).stream())
                    .distinct()
                    .toList();
        }
        return List.of(whole.orElseThrow(() -> topics.complaint(words.isFiller() ? Words.of("") : words)));
    }

    Errand show(Words words) {
        if (words.numbers().size() != 1) {
            throw new Unclear("Say: show NUMBER to PERSON, with the number of one casebook entry.");
        }
        Entry entry = nouns.entry(words.numbers().get(0));
        Person person = someone(words.withoutNumbers());
        return call(person, new Show(person.id(), entry.number()));
    }

    Errand bully(Words words) {
        Person person = someone(words);
        return call(person, new Bully(person.id()));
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
            return new Errand.Follow(someone(words).id());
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
        partner = errand instanceof Errand.Call call ? view.village().person(call.who()) : partner;
        return errand;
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

    /** The person, the weapon and the motive in that order, with the numbers of entries anywhere. */
    Errand accuse(Words words) {
        Words named = new Words(Lists.where(words.withoutNumbers().all(), word -> !word.equals("nothing"))).meant();
        String usage = "Say: accuse PERSON with WEAPON for MOTIVE citing 3 7 12. ";
        Unclear complaint =
                nouns.suspects().complaint(named.upTo(Math.min(1, named.all().size())));
        for (int first = 1; first <= Math.min(6, named.all().size()); first++) {
            Optional<Person> who = nouns.suspects().find(named.upTo(first));
            Words rest = named.from(first);
            complaint = who.isPresent()
                    ? nouns.weapons().complaint(rest.upTo(Math.min(1, rest.all().size())))
                    : complaint;
            for (int second = 1;
                    who.isPresent() && second <= Math.min(4, rest.all().size());
                    second++) {
                Optional<Thing> weapon = nouns.weapons().find(rest.upTo(second));
                Optional<String> motive = nouns.motives().find(rest.from(second));
                complaint = weapon.isPresent() ? nouns.motives().complaint(rest.from(second)) : complaint;
                if (weapon.isPresent() && motive.isPresent()) {
                    if (words.numbers().isEmpty() && !words.has("nothing")) {
                        throw new Unclear(
                                usage + "You have cited no entries; if you mean that, end with: citing nothing.");
                    }
                    return new Errand.Do(new Accuse(
                            who.get().id(),
                            weapon.get(),
                            motive.get(),
                            Lists.map(
                                    words.numbers(),
                                    number -> nouns.entry(number).number())));
                }
            }
        }
        throw new Unclear(usage + complaint.getMessage());
    }

    private boolean meansTheTunnel(Words words) {
        boolean named = words.has("tunnel", "cellar", "cellars", "crypt");
        if (named && !view.knowsOfTheTunnel()) {
            throw new Unclear(
                    "You know of no way down. If a tunnel matters to the case, the killer's prints will lead you to it.");
        }
        return named;
    }

    /** For "who could get at the poker", which anyone can answer. */
    Errand askAnyone(Words words) {
        Person person = view.peopleInSight().stream()
                .map(View.Figure::person)
                .filter(each -> each.role() != Person.Role.DOCTOR)
                .findFirst()
                .orElse(view.village().constable());
        return call(person, new Ask(person.id(), topics(words)));
    }

    private Person someone(Words words) {
        return words.isFiller()
                        && partner != null
                        && nouns.people()
                                .find(words)
                                .filter(person -> Words.of(person.first()).equals(words))
                                .isEmpty()
                ? partner
                : nouns.people().require(words);
    }

    private Errand call(Person person, Action action) {
        partner = person;
        return new Errand.Call(person.id(), action);
    }
}
