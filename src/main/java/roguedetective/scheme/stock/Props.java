package roguedetective.scheme.stock;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;

/** The table of props, shelf by shelf. */
public final class Props {
    /** A list of props: its file, and the wordings that each of its rows must have. */
    public enum Shelf {
        OCCASIONS("crimes", "for opening at room programme said"),
        WEATHERS("crimes", "weather"),
        WEAPONS("crimes", "for sort body"),
        SIGNS("crimes", "sort glimpse taken untaken"),
        FIGURES("crimes", "glimpse borrowed"),
        CLOCKS("crimes", "meddled"),
        EVENTS("timekeepers", "as happened"),
        HABITS("timekeepers", "habit kept unkept"),
        SWEETS("timekeepers", "happened unspent"),
        SIGHTS("timekeepers", "for fleeting spotted"),
        COUNTERS("marks", "for callers"),
        GROUNDS("marks", "for soils soils.seen print fellIn marked"),
        COATINGS("marks", "for taints marked innocent"),
        SURFACES("timekeepers", "for happened prints prints.alone"),
        ANIMALS("marks", "for guard quiet barked"),
        KNACKS("knacks", "for shows can cannot"),
        TOKENS("timekeepers", "for sampled upshot.deadly upshot.harmless"),
        CHORES("crimes", "for swap"),
        CONVEYANCES("crimes", "sort used innocent"),
        TOOLS("crimes", "sort for used"),
        SECRETS("errands", "admission truth cover"),
        LEAVINGS("errands", "doubts leaving guilty"),
        ECHOES("alibis", "as happened"),
        VOICES("alibis", "sort glimpse borrowed"),
        BARRIERS("alibis", "for cutOff"),
        TIES("alibis", "sort used had worked"),
        QUIRKS("alibis", "passer had had.shared"),
        RECORDERS("scenes", "for struck"),
        LIGHTS("scenes", "for lit"),
        KEYS("scenes", "locked had"),
        LURES("scenes", "knack shows"),
        COMFORTS("scenes", "happened unspent"),
        OMENS("scenes", "warning warning.said sent"),
        DETAILS("scenes", "remarked plain privy"),
        TELLTALES("telltales", "sort doubts cause amiss blamed eyed eyed.amiss means");

        private final String file;
        private final String needs;

        Shelf(String file, String needs) {
            this.file = file;
            this.needs = needs;
        }
    }

    private final Map<Shelf, List<Prop>> shelves = new EnumMap<>(Shelf.class);
    private final Map<Thing, Prop> byThing = new HashMap<>();

    /** Throws if a row lacks a wording, or two rows have the same thing. */
    public Props(Assets assets) {
        for (Shelf shelf : Shelf.values()) {
            List<Prop> props = new ArrayList<>();
            for (Node row :
                    assets.file("cases/" + shelf.file).get(English.key(shelf)).items()) {
                Prop prop = Prop.of(row);
                English.split(shelf.needs).forEach(row::get);
                if (byThing.put(prop.thing(), prop) != null) {
                    throw row.fault(
                            "there is another prop called \"" + prop.thing().name() + "\".");
                }
                if (row.has("cause") && byThing.put(new Thing(row.text("cause")), prop) != null) {
                    throw row.fault("there is another prop called \"" + row.text("cause") + "\".");
                }
                props.add(prop);
            }
            shelves.put(shelf, props);
        }
    }

    /** Throws if a row names another that there is none of. */
    public void check() {
        byThing.values().stream()
                .filter(prop -> prop.has("who"))
                .forEach(prop -> prop.lines().get("who").leaves().forEach(tag -> tag.oneOf(Prop.OWNERS)));

        on(Shelf.LURES)
                .forEach(lure -> lure.lines()
                        .get("knack")
                        .oneOf(Lists.map(
                                on(Shelf.KNACKS), prop -> prop.thing().name().toLowerCase(Locale.ROOT))));
        for (Prop secret : on(Shelf.SECRETS)) {
            for (String key : Lists.where(List.of("noise", "leaves"), secret.lines()::has)) {
                secret.lines()
                        .get(key)
                        .oneOf(Lists.map(
                                on(key.equals("noise") ? Shelf.EVENTS : Shelf.LEAVINGS),
                                prop -> prop.thing().name()));
            }
        }
    }

    public static List<String> files() {
        return Stream.of(Shelf.values())
                .map(shelf -> "cases/" + shelf.file)
                .distinct()
                .toList();
    }

    public List<Prop> on(Shelf shelf) {
        return shelves.getOrDefault(shelf, List.of());
    }

    public Optional<Prop> of(Thing thing) {
        return Optional.ofNullable(byThing.get(thing));
    }
}
