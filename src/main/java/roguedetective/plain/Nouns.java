package roguedetective.plain;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import roguedetective.casefile.ChargeSheet;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.Handbook;
import roguedetective.content.English;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Unclear;
import roguedetective.play.known.Dossier;
import roguedetective.play.known.View;
import roguedetective.play.values.Item;
import roguedetective.play.values.Tip;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.Village;

/** What the detective can name just now. */
final class Nouns {
    private final View view;
    private final Village village;

    final Mentions mentions;

    private final Consumer<String> out;

    /** Each name that is taken for a slip is said aloud. */
    Nouns(View view, Consumer<String> out) {
        this.out = out;
        this.view = view;
        village = view.village();
        mentions = new Mentions(view);
    }

    <T> Lexicon<T> lexicon(String what) {
        return new Lexicon<>(what, mentions, label -> out.accept("(" + label + ")"));
    }

    Lexicon<Person> people() {
        return people(village.living(), "person");
    }

    Lexicon<Person> suspects() {
        return people(village.suspects(), "suspect");
    }

    /** The dead included. */
    Lexicon<Person> everyone() {
        return people(village.people(), "person");
    }

    private Lexicon<Person> people(List<Person> people, String what) {
        Lexicon<Person> lexicon = lexicon(what);
        people.forEach(person -> lexicon.add(
                person,
                person.name(),
                person.trade(),
                switch (person.role()) {
                    case CONSTABLE -> "policeman pc officer";
                    case DOCTOR -> "doc physician";
                    case VICTIM -> "victim deceased";
                    case SUSPECT ->
                        village.place(person.home()).kind().equals("inn")
                                        && person.trade().contains("keeper")
                                ? "landlord landlady publican"
                                : "";
                }));
        return lexicon;
    }

    Lexicon<Place> places() {
        Lexicon<Place> lexicon = lexicon("place");
        village.places()
                .forEach(place -> lexicon.add(
                        place,
                        place.name(),
                        place.kind()
                                + (place.kind().equals("inn") ? " pub" : "")
                                + (place.id().equals(view.legwork().scene().id()) ? " scene" : "")
                                + (place.id().equals(village.victim().home()) ? " victims house home" : ""),
                        synonyms(place)));
        return lexicon;
    }

    /** A house also goes by the names of those who live there. */
    private String synonyms(Place place) {
        List<Person> residents = new Dossier(view).residentsOf(place);
        return switch (place.kind()) {
                    case "inn" -> "tavern bar ";
                    case "police" -> "station ";
                    case "churchyard" -> "graveyard cemetery ";
                    default -> "";
                }
                + (place.id().equals(view.legwork().scene().id()) ? "crime murder " : "")
                + (residents.isEmpty() ? "" : "house home place ")
                + String.join(
                        " ",
                        Lists.map(
                                residents, person -> (person.name() + " " + person.trade() + " ").replace(" ", "s ")));
    }

    /** The objects that the casebook speaks of, what was dropped among them, and those come across on the map. */
    Lexicon<Thing> things() {
        Lexicon<Thing> lexicon = lexicon("object");
        Stream.of(
                        view.casebook().entries().stream()
                                .flatMap(entry -> Stream.concat(
                                        entry.fact().mentioned().stream(), entry.fact().things().stream())),
                        view.field().thingsFound().stream().map(Exhibit::thing),
                        view.field().tips().stream()
                                .filter(tip -> tip.kind() == Tip.Kind.LOOK)
                                .map(Tip::thing))
                .flatMap(things -> things)
                .distinct()
                .forEach(thing ->
                        lexicon.add(thing, thing.name(), "", role(thing).nicknames()));
        return lexicon;
    }

    private Handbook.Role role(Thing thing) {
        return view.handbook().role(thing, view.casebook());
    }

    Lexicon<Topic> topics() {
        Lexicon<Topic> lexicon = this.<Topic>lexicon(Lexicon.TOPIC)
                .add(
                        Topic.General.EVENING,
                        "evening",
                        "alibi story night whereabouts movements himself herself yourself themselves where",
                        "yesterday sunday doing")
                .add(
                        Topic.General.SEEN,
                        "seen",
                        "saw see heard hear sightings noise anything odd",
                        "notice noticed suspicious strange unusual cry scream shot crash figure")
                .add(
                        Topic.General.VICTIM,
                        "victim",
                        "body murder death time cause " + village.victim().name(),
                        "corpse deceased dead killing crime killer murderer die died killed")
                .add(
                        Topic.General.GOSSIP,
                        "gossip",
                        "village rumours motives motive sweethearts ties",
                        "rumors news scandal secrets " + affair());
        view.things()
                .forEach(thing -> lexicon.add(
                        new Topic.What(thing), thing.name(), role(thing).noun()));
        for (String other : view.legwork().knowsOfTheTunnel() ? List.of("prints", "tunnel") : List.of("prints")) {
            lexicon.add(
                    new Topic.What(new Thing(other)),
                    other,
                    "",
                    other.equals("prints") ? "footprints tracks" : "cellars");
        }
        return lexicon.addAll(people(), person -> new Topic.Who(person.id()))
                .addAll(places(), place -> new Topic.Where(place.id()));
    }

    List<ChargeSheet.Blank> blanks() {
        return view.handbook().chargeSheet(view.casebook()).blanks();
    }

    Lexicon<String> answers(ChargeSheet.Blank blank) {
        Lexicon<String> lexicon = lexicon(blank.name());
        blank.answers()
                .forEach(answer -> lexicon.add(answer.name(), answer.name(), answer.aliases(), answer.synonyms()));
        return lexicon;
    }

    Lexicon<Item> kit() {
        Lexicon<Item> lexicon = lexicon("item of kit");
        Stream.concat(view.detective().worn().stream(), view.detective().carried().stream())
                .distinct()
                .forEach(item -> lexicon.add(item, item.name(), ""));
        return lexicon;
    }

    Lexicon<Item.Lying> lying() {
        Lexicon<Item.Lying> lexicon = lexicon("item in sight");
        view.senses()
                .itemsInSight()
                .forEach(lying -> lexicon.add(lying, lying.item().name(), ""));
        return lexicon;
    }

    /** Every word of every name, as it is spelled, for completing what is being typed. */
    List<String> vocabulary() {
        return Stream.concat(
                        Stream.of(topics(), everyone(), things(), kit(), lying()),
                        blanks().stream().map(this::answers))
                .flatMap(lexicon -> lexicon.labels().stream())
                .flatMap(label -> English.split(label).stream())
                .distinct()
                .toList();
    }

    Entry entry(int number) {
        mentions.heard(Integer.toString(number));
        return view.casebook()
                .entry(number)
                .orElseThrow(() -> new Unclear("The casebook has no entry " + number + ". It has "
                        + English.count(view.casebook().entries().size(), "entry", "entries") + "."));
    }

    /** The words of the opening, since to ask about the will or the wedding is to ask what is being said. */
    private String affair() {
        return String.join(
                " ",
                Lists.where(
                        English.split(String.join(" ", view.brief().opening()).replaceAll("[.,]", "")),
                        word -> word.matches("[a-z]{4,}")));
    }
}
