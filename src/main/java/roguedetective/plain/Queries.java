package roguedetective.plain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import roguedetective.content.English;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Times;
import roguedetective.plain.typed.Unclear;
import roguedetective.plain.typed.Words;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.Dossier;
import roguedetective.play.known.View;
import roguedetective.village.Person;
import roguedetective.village.Place;

/** Answers plain questions from the casebook. It looks things up, and never draws a conclusion. */
final class Queries {
    /** A form of words, and the kind of entry that answers it. */
    private record Kind(String pattern, Matter matter, String otherwise) {}

    static final String OPENERS =
            "who whos whom whose where wheres what whats when why how which is was were did does do has had have are could can";

    private static final String DEATH = "\\b(die|died|dead|death|killed|murder|murdered)\\b";
    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "(when|what.* time).*(" + DEATH + "|happen).*",
                    Matter.TIME_OF_DEATH,
                    "The doctor can tell you that."),
            new Kind(
                    "(how|what (killed|.*cause)).*(" + DEATH + "|happen).*|what killed.*",
                    Matter.CAUSE_OF_DEATH,
                    "The doctor can tell you that."),
            new Kind(
                    "who (found|discovered) .*|where .*(body|corpse).*",
                    Matter.DISCOVERY,
                    "The constable can tell you that."),
            new Kind(
                    "why .*|.*\\b(motives?|grudges?|reasons?)\\b.*",
                    Matter.GRUDGE,
                    "You know of no such motive. Ask people about the victim."),
            new Kind(
                    ".*\\b(sweethearts?|lovers?|love)\\b.*",
                    Matter.TIE,
                    "You know of no such sweethearts. Ask the constable for gossip."));

    private final View view;
    private final Nouns nouns;
    private final Reports reports;
    private final Questions questions;
    private final Consumer<Errand> carryOut;

    Queries(View view, Nouns nouns, Reports reports, Questions questions, Consumer<Errand> carryOut) {
        this.view = view;
        this.nouns = nouns;
        this.reports = reports;
        this.questions = questions;
        this.carryOut = carryOut;
    }

    /** The whole question, its first word included. One that the casebook cannot answer may be put to someone. */
    List<String> answer(Words typed) {
        Words words = Words.of(typed.text().replaceAll("^(who|where|what)s\\b", "$1 is"));
        if (words.first().equals("who") && words.has("could", "access") && !words.has("killed", "done")) {
            return ask(questions.askAnyone(words.from(1)));
        }
        if (words.has("you", "your") && nouns.mentions.partner().isPresent()) {
            return ask(questions.ask(nouns.mentions.partner().get(), words));
        }
        return ofThePresent(words).orElseGet(() -> ofTheCase(words));
    }

    private List<String> ask(Errand errand) {
        carryOut.accept(errand);
        return List.of();
    }

    private Optional<List<String>> ofThePresent(Words words) {
        Map<String, Supplier<List<String>>> answers = Map.of(
                "where am i|(who|what) is (here|there|about|around|nearby|in sight)|what (can|do) i see",
                reports::look,
                "who am i|how am i.*|what (time|day) is it.*|what is the time|(when|how long|how much time).*(inquest|left|have)",
                reports::status,
                "(what|where|who) (is |to )?(now|next|left)|(what|where|who) (should|do|can|shall) i (do|go|ask|talk).*",
                reports::leads,
                "what (do i have|have i got|am i carrying)",
                reports::kit,
                "what (do i know|have i (found|learned|learnt))( so far)?",
                () -> reports.casebook(Words.of("")),
                "who|who (are|is) (the )?suspects?",
                () -> reports.people(Words.of("")),
                "who has (an|no|got an) alibi",
                () -> reports.timeline(Words.of("")),
                "how (do i|to) (accuse|win|prove).*",
                reports::charge,
                "who (killed|murdered|did it|dunnit|is (the )?(killer|murderer|guilty|lying)).*|(did|is|was) .* (do it|guilty|lie|lying|the (killer|murderer))",
                () -> List.of("That is for you to prove. Compare the stories with: timeline. Or take a hint."));
        return Lists.first(answers.entrySet(), row -> words.matches(row.getKey()))
                .map(row -> row.getValue().get());
    }

    private List<String> ofTheCase(Words words) {
        Words rest = withNames(words.from(1));
        List<Thing> things = nouns.things().within(rest);
        Words others = rest.without(
                Words.of(String.join(" ", Lists.map(things, Thing::name))).all().toArray(String[]::new));
        List<Person> people = nouns.everyone().within(others);
        Optional<Kind> kind = Lists.first(KINDS, each -> things.isEmpty() && words.matches(each.pattern));
        if (kind.isPresent()) {
            // Only a motive or a tie is anyone's in particular, and it is the first person's: why would Ada kill her?
            Optional<Person> whose = Lists.first(people, Person::isSuspect);
            return entries(
                    entry -> entry.is(kind.get().matter)
                            && (!kind.get().matter.isBackground()
                                    || whose.map(who -> entry.concerns(who.id()))
                                            .orElse(true)),
                    kind.get().otherwise);
        }
        if (words.first().matches("who|whose") && !things.isEmpty() && !words.has("dropped", "found")) {
            return holders(things.get(0));
        }
        if (words.first().equals("where")
                && words.has("is", "live", "lives", "find")
                && people.size() == 1
                && things.isEmpty()) {
            return words.has("live", "lives") || people.get(0).role() == Person.Role.VICTIM
                    ? reports.person(people.get(0)).subList(0, 1)
                    : List.of(people.get(0).name() + ". " + reports.whereabouts(people.get(0)));
        }
        Words unnamed = others.without(Words.of(
                        String.join(" ", Lists.map(people, person -> person.name() + " " + person.first() + "s")))
                .all()
                .toArray(String[]::new));
        List<Place> places = nouns.places().within(unnamed.without("home", "house", "murder", "place", "victim"));
        Optional<Integer> quarter = Times.said(unnamed).map(time -> Times.quarter(time, view.evening()));
        if (words.matches("how (far|long) .*") && !places.isEmpty()) {
            return reports.times(Words.of(String.join(
                    " to ", Lists.map(places.subList(0, Math.min(2, places.size())), Place::name))));
        }
        return lookUp(words, people, places, things, quarter);
    }

    private List<String> lookUp(
            Words words, List<Person> people, List<Place> places, List<Thing> things, Optional<Integer> quarter) {
        if (quarter.isPresent() && things.isEmpty() && (places.isEmpty() || !people.isEmpty())) {
            List<String> lines = people.isEmpty()
                    ? reports.timeline(Words.of(view.evening().clock(quarter.get())))
                    : reports.at(quarter.get(), people);
            return Lists.map(lines, line -> view.evening().clock(quarter.get()) + ". " + line);
        }
        if (people.size() == 1 && words.matches("(what|who) did .* (see|hear|say)")) {
            return entries(entry -> people.get(0).id().equals(entry.speaker()), "They have told you nothing yet.");
        }
        if (people.size() == 1
                && places.isEmpty()
                && things.isEmpty()
                && !words.matches("where .*|who (saw|was with|met) .*")) {
            return reports.person(people.get(0));
        }
        if (people.isEmpty() && things.isEmpty() && quarter.isEmpty()) {
            if (places.size() != 1) {
                return places.isEmpty()
                        ? byLooks(words)
                        : reports.times(Words.of(
                                places.get(0).name() + " to " + places.get(1).name()));
            }
            if (!words.has("was", "were", "went")) {
                return reports.place(places.get(0));
            }
        }
        return entries(
                entry -> people.stream()
                                .allMatch(person -> entry.fact().about().contains(person.id())
                                        || ((people.size() > 1 || words.has("with")) && entry.concerns(person.id())))
                        && things.stream().allMatch(thing -> entry.fact().mentions(thing))
                        && places.stream().allMatch(place -> isAt(entry.fact(), place, quarter))
                        && (!words.has("see", "saw", "with", "met", "meet") || entry.is(Matter.MEETING))
                        && (!words.first().equals("where")
                                || !entry.fact().places().isEmpty()),
                "Your casebook has nothing on that. You could ask someone about it.");
    }

    /** With a name in the place of each pronoun that has one. */
    private Words withNames(Words words) {
        return Words.of(String.join(
                " ",
                Lists.map(
                        words.all(),
                        word -> Optional.of(Words.of(word))
                                .filter(one -> Mentions.isPronoun(one) && !one.has("that", "this"))
                                .flatMap(pronoun -> nouns.mentions.referent(pronoun, false))
                                .filter(name -> name.numbers().isEmpty())
                                .map(Words::text)
                                .orElse(word))));
    }

    private static boolean isAt(Fact fact, Place place, Optional<Integer> quarter) {
        return quarter.map(time -> fact.speaksOf(place.id(), time))
                .orElse(fact.places().contains(place.id()));
    }

    /** If the casebook cannot say who had a thing, and anyone could, someone is asked. */
    private List<String> holders(Thing thing) {
        return view.handbook().role(thing, view.casebook()).askAround()
                ? ask(questions.askAnyone(Words.of(thing.name())))
                : reports.thing(thing);
    }

    private List<String> byLooks(Words words) {
        Dossier dossier = new Dossier(view);
        List<Person> suspects = view.village().suspects();
        List<String> looks = Lists.where(
                Lists.map(words.from(1).meant().all(), word -> word.replaceAll("^glasses$", "spectacles")),
                word -> word.length() > 2
                        && Lists.any(suspects, person -> Dossier.begins(dossier.looks(person), word)));
        if (looks.isEmpty()) {
            throw new Unclear("That names no person, place, time or object that you know of. Try: where was "
                    + suspects.get(0).first() + " at "
                    + view.evening().clock(view.evening().length() / 3) + "; who is tall; people; things.");
        }
        List<Person> fitting = Lists.where(
                suspects,
                person -> Dossier.begins(dossier.looks(person), String.join(" ", looks))
                        != words.has("not", "no", "isnt", "doesnt", "hasnt", "without"));
        return List.of(
                fitting.isEmpty() ? "None of the suspects." : English.and(Lists.map(fitting, Person::name)) + ".");
    }

    private List<String> entries(Predicate<Entry> fits, String otherwise) {
        List<Entry> found = Lists.where(view.casebook().entries(), fits);
        return found.isEmpty() ? List.of(otherwise) : reports.labels(found);
    }
}
