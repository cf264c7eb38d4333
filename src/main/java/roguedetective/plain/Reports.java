package roguedetective.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roguedetective.content.English;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Span;
import roguedetective.evidence.Testimony;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.Accuse;
import roguedetective.play.Annotate;
import roguedetective.play.Dossier;
import roguedetective.play.Lead;
import roguedetective.play.Timeline;
import roguedetective.play.Topic;
import roguedetective.play.View;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.Village;

/** The commands that only read: they cost no time. */
final class Reports {
    private final View view;
    private final Village village;
    private final Dossier dossier;
    private final Nouns nouns;

    Reports(View view, Nouns nouns) {
        this.view = view;
        village = view.village();
        dossier = new Dossier(view);
        this.nouns = nouns;
    }

    List<String> look() {
        List<String> sights = Lists.map(view.foesInSight(), foe -> foe.name() + " (" + foe.manner() + ")");
        sights.addAll(Lists.map(view.peopleInSight(), figure -> figure.person().name() + elsewhere(figure.at())));
        if (view.sees(view.body().x(), view.body().y())) {
            sights.add("the body" + elsewhere(view.body()));
        }
        sights.addAll(
                Lists.map(view.itemsInSight(), lying -> English.a(lying.item().name())));
        view.knownStairs()
                .filter(stairs -> view.sees(stairs.x(), stairs.y()))
                .ifPresent(stairs -> sights.add(view.isBelow() ? "stairs up" : "stairs down"));
        return List.of(view.clock().dayAndTime() + ". " + view.whereabouts() + "."
                + (sights.isEmpty() ? "" : " In sight: " + English.and(sights) + "."));
    }

    private String elsewhere(Point at) {
        Place place = village.placeAt(at);
        return place.id().equals(view.place().id()) ? "" : " (" + place.form("at") + ")";
    }

    List<String> status() {
        return List.of(
                view.clock().dayAndTime() + ". The inquest is at "
                        + view.inquest().dayAndTime() + ". " + English.count(view.hintsTaken(), "hint") + " taken.",
                dossier.condition());
    }

    List<String> leads() {
        List<Lead> leads = view.leadsByDistance();
        return leads.isEmpty()
                ? List.of("There are no open leads. "
                        + view.assets().phrases("help").say("leads"))
                : IntStream.range(0, leads.size())
                        .mapToObj(i -> (i + 1) + ". " + leads.get(i).text())
                        .toList();
    }

    List<String> people(Words words) {
        if (words.isFiller()) {
            return Lists.map(village.suspects(), this::line);
        }
        return person(nouns.everyone().require(words));
    }

    List<String> person(Person person) {
        nouns.mentions.speakOf(person);
        List<String> lines = new ArrayList<>(
                switch (person.role()) {
                    case SUSPECT -> List.of(line(person), whereabouts(person));
                    case VICTIM -> List.of(dossier.particulars(person) + " The victim.");
                    case CONSTABLE, DOCTOR -> List.of(person.name() + ", who does not lie.", whereabouts(person));
                });
        lines.addAll(labels(Lists.where(
                view.casebook().entries(),
                entry -> entry.concerns(person.id())
                        || (!person.isSuspect() && person.id().equals(entry.speaker())))));
        return lines;
    }

    String whereabouts(Person person) {
        return "At this hour, usually " + view.usualPlace(person.id()).form("at") + ".";
    }

    List<String> place(Place place) {
        List<Person> residents =
                Lists.where(village.people(), person -> person.home().equals(place.id()));
        List<String> lines = new ArrayList<>(List.of(place.title() + " (" + place.code() + ")."
                + (residents.isEmpty() ? "" : " Home of " + English.and(Lists.map(residents, Person::name)) + ".")
                + " To go over it, say: search " + place.name() + "."));
        lines.addAll(labels(Lists.where(
                view.casebook().entries(),
                entry -> !(entry.fact() instanceof Testimony.Story)
                        && entry.fact().places().contains(place.id()))));
        return lines;
    }

    List<String> thing(Thing thing) {
        return labels(Lists.where(
                view.casebook().entries(), entry -> Nouns.thingIn(entry).equals(Optional.of(thing))));
    }

    private String line(Person person) {
        return dossier.particulars(person) + " " + English.capital(dossier.looks(person)) + "."
                + dossier.remarks(Annotate.Subject.of(person.id()));
    }

    List<String> casebook(Words words) {
        if (!words.numbers().isEmpty() && words.withoutNumbers().isFiller()) {
            return words.numbers().stream()
                    .map(nouns::entry)
                    .flatMap(entry -> Stream.of(
                            labels(List.of(entry)).get(0),
                            "  "
                                    + (entry.speaker() == null
                                            ? entry.words()
                                            : village.person(entry.speaker()).name() + ": \"" + entry.words() + "\"")))
                    .toList();
        }
        List<Entry> found = dossier.find(words.isFiller() ? "" : words.meant().text());
        return found.isEmpty()
                ? List.of(words.isEmpty() ? "Nothing is noted yet." : "No entry matches.")
                : labels(found);
    }

    List<String> things() {
        List<Entry> found = view.casebook().things().stream()
                .flatMap(thing ->
                        view.casebook().entries().stream().filter(entry -> new Topic.What(thing).covers(entry.fact())))
                .toList();
        return found.isEmpty() ? List.of("No object has turned up yet.") : labels(found);
    }

    List<String> labels(List<Entry> entries) {
        return Lists.map(entries, entry -> "[" + entry.number() + "] " + dossier.annotated(entry));
    }

    List<String> places() {
        return List.of(String.join(", ", Lists.map(village.places(), place -> place.name() + " (" + place.code() + ")"))
                + ".");
    }

    List<String> times(Words words) {
        int to = words.all().indexOf("to");
        if (to > 0 && !words.upTo(to).isFiller()) {
            Place from = nouns.places().require(words.upTo(to));
            Place other = nouns.places().require(words.from(to));
            return List.of("From " + from.name() + " to " + other.name() + " is "
                    + English.count(village.quartersBetween(from.id(), other.id()), "quarter-hour") + ".");
        }
        Place from = words.isFiller() ? view.scene() : nouns.places().require(words);
        return Stream.concat(Stream.of("On foot from " + from.name() + ":"), dossier.walks(from).stream())
                .toList();
    }

    /** For a time, a sentence for each suspect; otherwise the grid. */
    List<String> timeline(Words words) {
        Optional<Times.Time> time = Times.said(words);
        if (time.isPresent()) {
            List<Person> named = nouns.everyone().within(words);
            return at(
                    Times.quarter(time.get()),
                    named.isEmpty()
                            ? village.people().subList(0, village.suspects().size() + 1)
                            : named);
        }
        Timeline timeline = new Timeline(view);
        List<String> lines = new ArrayList<>(List.of(" ".repeat(16) + "20:00       21:00       22:00       23:00"));
        for (Person person :
                words.isFiller() ? village.suspects() : List.of(nouns.suspects().require(words))) {
            lines.add((person.first() + " ".repeat(10))
                            .substring(0, Math.max(10, person.first().length())) + " says "
                    + row(each -> timeline.says(person, each)));
            lines.add(" ".repeat(11) + "seen " + row(each -> timeline.seen(person, each)));
        }
        String grid = String.join(" ", lines) + " ";
        lines.add("Ho home, -- missed from somewhere, ?? put in two places"
                + Lists.where(village.places(), place -> grid.contains(" " + place.code() + " ")).stream()
                        .map(place -> ", " + place.code() + " " + place.name())
                        .collect(Collectors.joining())
                + ". For sentences, say: timeline 22:00.");
        return lines;
    }

    /** What each of these says of a quarter-hour, and what others say of them. */
    List<String> at(int quarter, List<Person> people) {
        Timeline timeline = new Timeline(view);
        return Lists.map(people, person -> {
            List<String> evidence = Lists.map(timeline.evidence(person, quarter), Entry::label);
            return person.role() == Person.Role.CONSTABLE || person.role() == Person.Role.DOCTOR
                    ? person.name() + " is no suspect, and had no part in the evening."
                    : timeline.claim(person, quarter) + " "
                            + (evidence.isEmpty() ? "No witness." : String.join(" ", evidence));
        });
    }

    private static String row(IntFunction<String> cell) {
        return IntStream.range(0, Span.QUARTERS)
                .mapToObj(cell)
                .collect(Collectors.joining(" "))
                .stripTrailing();
    }

    List<String> kit() {
        List<String> lines = Lists.map(
                view.detective().worn(),
                item -> English.capital(item.name()) + " (" + English.key(item.slot()) + ", in use): " + item.about());
        lines.addAll(Lists.map(view.detective().carried(), item -> English.capital(item.name()) + ": " + item.about()));
        lines.add(dossier.condition());
        return lines;
    }

    List<String> charge() {
        List<String> lines = new ArrayList<>(view.assets().phrases("help").all("counts"));
        lines.add("Weapons you know of: "
                + String.join(
                        ", ",
                        Stream.concat(view.casebook().weapons().stream(), Stream.of(Accuse.UNKNOWN_WEAPON))
                                .map(Thing::name)
                                .toList())
                + ".");
        lines.add("Motives you know of: "
                + String.join(
                        ", ",
                        Stream.concat(
                                        view.casebook().motives().stream()
                                                .map(name -> name + " (" + dossier.holdersOf(name) + ")"),
                                        Stream.of(Accuse.UNKNOWN_MOTIVE))
                                .toList())
                + ".");
        lines.add(
                "When you are sure, say: accuse PERSON with WEAPON for MOTIVE citing 3 7 12. It cannot be taken back.");
        return lines;
    }
}
