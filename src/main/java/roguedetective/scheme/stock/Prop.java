package roguedetective.scheme.stock;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.grid.Lists;
import roguedetective.village.Kinship;
import roguedetective.village.Person;
import roguedetective.village.Village;

/**
 * A row of the table of props: a thing, what it suits, and the words for it. What is asked of every row in every try is read once.
 *
 * @param suited empty if it goes with everything
 * @param doubted of a telltale or a leaving, the assumption that it casts doubt on
 */
public record Prop(Thing thing, Node lines, Set<String> suited, Set<String> keys, Optional<Assumption> doubted) {
    /** All that a row may ask of its owner. */
    static final List<String> OWNERS = English.split("old young gentry poor comfortable single he she");

    static Prop of(Node row) {
        return new Prop(
                new Thing(row.text("thing")),
                row,
                row.has("for") ? Set.copyOf(row.texts("for")) : Set.of(),
                Set.copyOf(row.keys()),
                row.has("doubts") ? Optional.of(row.get("doubts").choice(Assumption.class)) : Optional.empty());
    }

    /** Whether it goes with this: a kind of place, a means, a part, or a sort of other prop. */
    public boolean suits(String what) {
        return suited.isEmpty() || suited.contains(what);
    }

    /** Whether it could be this person's secret, habit or belonging. */
    public boolean becomes(Person person, Village village) {
        return !has("who") || !Lists.any(lines.texts("who"), tag -> !is(tag, person, village));
    }

    private static boolean is(String tag, Person person, Village village) {
        return switch (tag) {
            case "old" -> person.age() >= 50;
            case "young" -> person.age() < 40;
            case "gentry" -> person.station() == Person.Station.GENTRY;
            case "poor" -> person.station() == Person.Station.LABOUR;
            case "comfortable" -> person.station() != Person.Station.LABOUR;
            case "single" ->
                !Lists.any(village.kin(), tie -> tie.kind() == Kinship.Kind.SPOUSE && tie.involves(person.id()));
            default -> tag.equals(English.key(person.pronoun()));
        };
    }

    /** Whether it cannot be in one case with this prop or heart. */
    public boolean bars(String name) {
        return has("without") && lines.texts("without").contains(name);
    }

    public String sort() {
        return lines.text("sort");
    }

    public boolean has(String key) {
        return keys.contains(key);
    }

    public boolean is(String flag) {
        return has(flag) && lines.flag(flag);
    }

    public boolean doubts(Assumption assumption) {
        return doubted.equals(Optional.of(assumption));
    }
}
