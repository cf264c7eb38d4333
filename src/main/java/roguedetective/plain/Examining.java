package roguedetective.plain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import roguedetective.content.English;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Words;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Sleuthing;
import roguedetective.play.known.Dossier;
import roguedetective.play.known.View;
import roguedetective.play.values.Spoor;
import roguedetective.village.Person;
import roguedetective.village.Place;

/** "Examine" and "look at": the body or a place is searched, an exhibit is gone to, and anything else is described, at no cost. */
final class Examining {
    private final View view;
    private final Nouns nouns;
    private final Reports reports;
    private final Orders orders;
    private final Consumer<Errand> carryOut;

    Examining(View view, Nouns nouns, Reports reports, Orders orders, Consumer<Errand> carryOut) {
        this.view = view;
        this.nouns = nouns;
        this.reports = reports;
        this.orders = orders;
        this.carryOut = carryOut;
    }

    /** A place whose name had to be guessed is searched only on a plain order to search. */
    List<String> examine(Words words, boolean ordered) {
        boolean ground = words.has("body", "victim", "corpse", "room", "tunnel", "cellar", "cellars", "crypt")
                || orders.meansHere(words);
        return ground
                        || nouns.places()
                                .find(words)
                                .filter(place -> !Mentions.isPronoun(words))
                                .isPresent()
                ? search(words)
                : describe(words, place -> ordered ? search(Words.of(place.name())) : reports.place(place));
    }

    /** An object or an entry just found; else a search of the casebook. */
    List<String> read(Words words) {
        Words wanted = words.without("casebook", "notebook", "notes", "evidence", "clues");
        boolean unlisted = wanted.numbers().isEmpty()
                && new Dossier(view).find(wanted.meant().text()).isEmpty();
        return Mentions.isPronoun(wanted) || (unlisted && nouns.things().knows(wanted))
                ? describe(wanted, reports::place)
                : reports.casebook(wanted);
    }

    List<String> look(Words words) {
        if (words.has("around", "round", "here") || (words.isFiller() && !Mentions.isPronoun(words))) {
            return reports.look();
        }
        if (view.field().isOffered() && words.matches("(out|from|through).*") && words.has("out", "window", "from")) {
            carryOut.accept(new Sleuthing.Stand(nouns.places()
                    .find(words.without("out", "through", "window"))
                    .orElse(view.around().place())
                    .id()));
            return List.of();
        }
        if (words.has("body", "corpse") || words.matches("(in|inside|under|behind|through) .*|for (clues?|evidence)")) {
            return examine(words.without("inside", "under", "behind", "through"), true);
        }
        return nouns.suspects()
                .find(words)
                .filter(person -> !Mentions.isPronoun(words))
                .map(reports::person)
                .orElseGet(() -> describe(words, reports::place));
    }

    private List<String> search(Words words) {
        carryOut.accept(orders.search(words));
        return List.of();
    }

    /** A thing that can be looked at is gone to. Of any other there is only what the casebook says. */
    private List<String> inspect(Thing thing) {
        if (!view.canInspect(thing) || view.proceedings().isPresent()) {
            List<String> lines = new ArrayList<>(reports.thing(thing));
            if (view.field().isOffered() && view.proceedings().isEmpty()) {
                lines.add(view.assets().phrases("cases/fieldwork").say("look.unfound"));
            }
            return lines;
        }
        carryOut.accept(new Sleuthing.Inspect(thing));
        return List.of();
    }

    private List<String> describe(Words typed, Function<Place, List<String>> atPlace) {
        Words words = nouns.mentions.resolve(typed, false);
        if (!words.numbers().isEmpty() || words.matches("(my |the )?(casebook|notebook|notes)")) {
            return reports.casebook(new Words(Lists.map(words.numbers(), String::valueOf)));
        }
        Lexicon<Supplier<List<String>>> sights = nouns.<Supplier<List<String>>>lexicon("person, place or thing")
                .addAll(
                        nouns.everyone(),
                        person -> () -> person.role() == Person.Role.VICTIM
                                        && !view.legwork().hasSearched(view.body())
                                ? search(Words.of("body"))
                                : reports.person(person))
                .addAll(nouns.things(), thing -> () -> inspect(thing))
                .addAll(nouns.kit(), item -> () -> List.of(English.capital(item.name()) + ": " + item.about()))
                .addAll(
                        nouns.lying(),
                        lying -> () -> List.of(English.capital(lying.item().name()) + ": a piece of kit, not a clue. "
                                + lying.item().about() + " You could say: take "
                                + lying.item().name() + "."))
                .addAll(nouns.places(), place -> () -> atPlace.apply(place))
                .add(reports::status, "yourself", "", "me myself self");
        if (sights.knows(words)) {
            return sights.require(words).get();
        }
        Optional<Spoor> spoor = Lists.first(
                view.field().trails(),
                each -> !Collections.disjoint(
                        Words.of(each.name() + " prints footprints tracks trail")
                                .all(),
                        words.all()));
        if (spoor.isPresent()) {
            return List.of("There is nothing to be made of them but where they go. Say: follow "
                    + spoor.get().name() + ".");
        }
        if (words.has("prints", "footprints", "tracks", "trail", "marks")) {
            List<Entry> trails = view.casebook().entries(Matter.TRAIL);
            return trails.isEmpty() ? List.of("You have found no trail yet.") : reports.labels(trails);
        }
        if (words.has("wound", "wounds", "bruise", "bruises", "injuries", "shoes", "pockets")
                && nouns.suspects().within(words).isEmpty()) {
            return search(Words.of("body"));
        }
        if (words.meant().matches("stairs|doors?|windows?|walls?|floor|furniture|road|sky")) {
            return List.of("There is nothing to note about that. Whatever is hidden here, search will find.");
        }
        List<Supplier<List<String>>> named = sights.within(words);
        // In "Ada's glove" it is the glove, and in "Ada's boots", which are no clue, it is Ada.
        return (named.isEmpty() ? sights.require(words) : named.get(named.size() - 1)).get();
    }
}
