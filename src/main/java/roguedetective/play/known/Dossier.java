package roguedetective.play.known;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import roguedetective.casefile.ChargeSheet;
import roguedetective.content.English;
import roguedetective.content.Printable;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;
import roguedetective.play.values.Mark;
import roguedetective.play.values.Profile;
import roguedetective.play.values.Subject;
import roguedetective.village.Kinship;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.Village;

/** What the casebook says of people and places, in the same words for every screen. */
public final class Dossier {
    private final View view;
    private final Village village;

    public Dossier(View view) {
        this.view = view;
        village = view.village();
    }

    public String looks(Person person) {
        return String.join(
                ", ",
                Lists.map(
                        person.traits(), trait -> view.assets().phrases("notes").part("look." + English.key(trait))));
    }

    /** Age, trade, home and family. */
    public String particulars(Person person) {
        StringBuilder text = new StringBuilder(person.name() + ", " + person.age() + ", " + person.trade() + ", of "
                + village.place(person.home()).name() + ".");
        for (Kinship tie : Lists.where(village.kin(), each -> each.involves(person.id()))) {
            text.append(' ')
                    .append(English.capital(tie.role(person)))
                    .append(" of ")
                    .append(village.person(tie.relativeOf(person.id())).name())
                    .append('.');
        }
        return text.toString();
    }

    /** What bears on a person apart from where they were. */
    public List<Entry> background(Person person) {
        return Lists.where(
                view.casebook().entries(),
                entry -> entry.fact().about().contains(person.id())
                        && entry.fact().matter().isBackground());
    }

    /** Whom the casebook ties an answer to. */
    public String holdersOf(ChargeSheet.Answer answer) {
        return English.and(
                Lists.map(answer.about(), person -> village.person(person).name()));
    }

    public List<Person> residentsOf(Place place) {
        return Lists.where(village.people(), person -> person.home().equals(place.id()));
    }

    public String condition() {
        Profile detective = view.detective();
        return "Health " + detective.health() + "/" + detective.maxHealth() + ", attack " + view.attack() + ", defence "
                + view.defence() + ", standing " + detective.standing() + "/" + Profile.FULL_STANDING + ".";
    }

    /** The entries that match a search. A number alone finds that entry. */
    public List<Entry> find(String query) {
        Optional<Entry> numbered = query.strip().matches("\\d{1,5}")
                ? view.casebook().entry(Integer.parseInt(query.strip()))
                : Optional.empty();
        return numbered.map(List::of)
                .orElseGet(() ->
                        Lists.where(view.casebook().entries(), entry -> query.isBlank() || matches(entry, query)));
    }

    /** A line for each walking time from a place: how long, and to where. */
    public List<String> walks(Place from) {
        Map<Integer, List<String>> byTime = new TreeMap<>();
        for (Place to : village.places()) {
            if (!to.id().equals(from.id())) {
                byTime.computeIfAbsent(village.quartersBetween(from.id(), to.id()), key -> new ArrayList<>())
                        .add(to.name());
            }
        }
        return Lists.map(
                byTime.entrySet(),
                row -> English.count(row.getKey(), "quarter-hour") + ": " + String.join(", ", row.getValue()) + ".");
    }

    /** Whether every word of the query begins a word of the entry, of its speaker's name or of the player's note on it; a time matches any entry that covers it. */
    private boolean matches(Entry entry, String query) {
        StringBuilder text = new StringBuilder(entry.note() + " " + view.note(Subject.of(entry)) + " "
                + English.key(view.mark(Subject.of(entry))).replace("none", ""));
        for (Person person : village.people()) {
            text.append(entry.concerns(person.id()) ? " " + person.name() : "");
        }
        entry.fact()
                .places()
                .forEach(place -> text.append(' ').append(village.place(place).name()));
        for (int quarter = 0; quarter < view.evening().length(); quarter++) {
            text.append(entry.fact().speaksOf(quarter) ? " " + view.evening().clock(quarter) : "");
        }
        entry.fact().tag().ifPresent(tag -> text.append(" " + tag.heading() + " " + tag.name()));
        return begins(text.toString(), query);
    }

    /** Whether every word of the query begins a word of the text. */
    public static boolean begins(String text, String query) {
        String words = " " + Printable.folded(text);
        return !Lists.any(English.split(Printable.folded(query)), word -> !words.contains(" " + word));
    }

    /** An entry with the player's own mark and note. */
    public String annotated(Entry entry) {
        return entry.note() + tag(entry) + remarks(Subject.of(entry));
    }

    private static String tag(Entry entry) {
        return entry.fact()
                .tag()
                .map(tag -> " (" + tag.heading() + ": " + tag.name() + ".)")
                .orElse("");
    }

    public String remarks(Subject subject) {
        String note = view.note(subject);
        return (view.mark(subject) == Mark.NONE ? "" : " <" + English.key(view.mark(subject)) + ">")
                + (note.isEmpty() ? "" : " Your note: " + note);
    }
}
