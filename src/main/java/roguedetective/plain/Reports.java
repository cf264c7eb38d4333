package roguedetective.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roguedetective.casefile.ChargeSheet;
import roguedetective.casefile.Lead;
import roguedetective.content.English;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.plain.typed.Times;
import roguedetective.plain.typed.Words;
import roguedetective.play.known.Dossier;
import roguedetective.play.known.FieldReport;
import roguedetective.play.known.Timeline;
import roguedetective.play.known.View;
import roguedetective.play.values.Spoor;
import roguedetective.play.values.Subject;
import roguedetective.play.values.Tip;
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
        List<String> sights = Lists.map(view.senses().foesInSight(), foe -> foe.name() + " (" + foe.manner() + ")");
        sights.addAll(Lists.map(
                view.senses().peopleInSight(),
                figure -> figure.person().name()
                        + (figure.isFurtive() ? " (" + FieldReport.manner(figure) + ")" : "")
                        + elsewhere(figure.at())));
        if (view.senses().sees(view.body().x(), view.body().y())) {
            sights.add("the body" + elsewhere(view.body()));
        }
        sights.addAll(Lists.map(
                view.senses().itemsInSight(), lying -> English.a(lying.item().name())));
        view.around()
                .knownStairs()
                .filter(stairs -> view.senses().sees(stairs.x(), stairs.y())
                        && (!view.field().isOffered() || elsewhere(stairs).isEmpty()))
                .ifPresent(stairs -> sights.add(view.around().isBelow() ? "stairs up" : "stairs down"));
        return List.of(view.time().dayAndTime() + ". " + view.around().whereabouts() + "."
                + (sights.isEmpty() ? "" : " In sight: " + English.and(sights) + ".") + ground());
    }

    /** What a player with the map would have noticed. */
    private String ground() {
        FieldReport field = new FieldReport(view);
        List<String> things =
                Lists.map(field.fresh(), exhibit -> exhibit.thing().name());
        List<String> marks = Lists.map(Lists.where(field.underfoot(), spoor -> !spoor.finished()), Spoor::name);
        return (things.isEmpty() ? "" : " To examine: " + String.join(", ", things) + ".")
                + (marks.isEmpty() ? "" : " On the ground: " + String.join(", ", marks) + ".")
                + (view.field().isCrouched() ? " You are crouching." : "");
    }

    private String elsewhere(Point at) {
        Place place = village.placeAt(at);
        return place.id().equals(view.around().place().id()) ? "" : " (" + place.form("at") + ")";
    }

    List<String> status() {
        return List.of(
                view.time().dayAndTime() + ". The inquest is " + view.deadline() + ". "
                        + English.count(view.hintsTaken(), "hint") + " taken.",
                dossier.condition()
                        + new FieldReport(view).tryst().map(note -> " " + note).orElse(""));
    }

    List<String> leads() {
        List<Lead> leads = view.legwork().leadsByDistance();
        return leads.isEmpty()
                ? List.of("There are no open leads. " + view.legwork().advice())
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
        String now =
                "At this hour, usually " + view.senses().usualPlace(person.id()).form("at") + ".";
        return !view.field().isOffered()
                ? now
                : ((view.field().knowsHabitsOf(person.id()) ? now + " " : "") + new FieldReport(view).habits(person))
                        .strip();
    }

    List<String> place(Place place) {
        List<Person> residents = dossier.residentsOf(place);
        List<String> lines = new ArrayList<>(List.of(place.title() + " (" + place.code() + ")."
                + (residents.isEmpty() ? "" : " Home of " + English.and(Lists.map(residents, Person::name)) + ".")
                + " To go over it, say: search " + place.name() + "."));
        lines.addAll(labels(Lists.where(
                view.casebook().entries(),
                entry -> !entry.is(Matter.ACCOUNT) && entry.fact().places().contains(place.id()))));
        return lines;
    }

    List<String> thing(Thing thing) {
        return labels(
                Lists.where(view.casebook().entries(), entry -> entry.fact().mentions(thing)));
    }

    private String line(Person person) {
        return dossier.particulars(person) + " " + English.capital(dossier.looks(person)) + "."
                + dossier.remarks(Subject.of(person.id()));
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
                                                    : village.person(entry.speaker())
                                                                    .name() + ": \"" + entry.words() + "\""))
                            .limit(view.theory().isPresent() && entry.words().equals(entry.note()) ? 1 : 2))
                    .toList();
        }
        List<Entry> found = dossier.find(words.isFiller() ? "" : words.meant().text());
        return found.isEmpty()
                ? List.of(words.isEmpty() ? "Nothing is noted yet." : "No entry matches.")
                : labels(found);
    }

    List<String> things() {
        if (view.theory().isPresent()) {
            List<Thing> all = view.things();
            List<String> unseen = Lists.map(
                    Lists.where(
                            view.field().thingsFound(),
                            exhibit -> !view.legwork().hasLookedAt(exhibit.thing())),
                    exhibit -> exhibit.thing().name() + " ("
                            + village.place(exhibit.place()).name() + ")");
            Lists.where(
                            view.field().tips(),
                            tip -> tip.kind() == Tip.Kind.LOOK
                                    && view.field().exhibit(tip.thing()).isEmpty())
                    .forEach(tip -> unseen.add(tip.thing().name() + " (said to be "
                            + village.place(tip.place()).form("at") + ")"));
            List<String> trails = Lists.map(
                    Lists.where(view.field().trails(), spoor -> !spoor.finished()),
                    spoor -> spoor.name() + " ("
                            + village.placeAt(spoor.furthest()).name() + ")");
            return Stream.of(
                            "To ask about: " + String.join(", ", Lists.map(all, Thing::name)) + ".",
                            unseen.isEmpty() ? "" : "Not yet examined: " + String.join(", ", unseen) + ".",
                            trails.isEmpty() ? "" : "Not yet followed: " + String.join(", ", trails) + ".")
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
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
        Place from = words.isFiller() ? view.legwork().scene() : nouns.places().require(words);
        return Stream.concat(Stream.of("On foot from " + from.name() + ":"), dossier.walks(from).stream())
                .toList();
    }

    /** For a time, a sentence for each suspect; otherwise the grid. */
    List<String> timeline(Words words) {
        Optional<Times.Time> time = Times.said(words);
        if (time.isPresent()) {
            List<Person> named = nouns.everyone().within(words);
            return at(
                    Times.quarter(time.get(), view.evening()),
                    named.isEmpty()
                            ? village.people().subList(0, village.suspects().size() + 1)
                            : named);
        }
        Timeline timeline = new Timeline(view);
        List<String> lines = new ArrayList<>(List.of(" ".repeat(16)
                + String.join(" ".repeat(7), Lists.map(view.evening().hours(), view.evening()::clock))));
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

    private String row(IntFunction<String> cell) {
        return IntStream.range(0, view.evening().length())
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
        List<String> lines = new ArrayList<>(view.handbook().rulebook().court());
        if (view.theory().isPresent()) {
            return lines;
        }
        StringBuilder form = new StringBuilder("accuse PERSON");
        for (ChargeSheet.Blank blank : nouns.blanks()) {
            lines.add(English.capital(blank.name()) + "s you know of: "
                    + String.join(
                            ", ",
                            Lists.map(
                                    blank.answers(),
                                    answer -> answer.name()
                                            + (answer.about().isEmpty() ? "" : " (" + dossier.holdersOf(answer) + ")")))
                    + ".");
            form.append(" " + blank.prepositions().get(0) + " " + blank.name().toUpperCase(Locale.ROOT));
        }
        lines.add("When you are sure, say: " + form + " citing 3 7 12. It cannot be taken back.");
        return lines;
    }
}
