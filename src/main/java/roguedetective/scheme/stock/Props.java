package roguedetective.scheme.stock;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.grid.Lists;

/** The table of props, shelf by shelf. */
public final class Props {
    /** A list of the table, and the wordings that each of its rows must have. */
    public enum Shelf {
        OCCASIONS("for opening at room"),
        WEATHERS("weather"),
        WEAPONS("for sort body"),
        SIGNS("sort glimpse taken untaken"),
        FIGURES("glimpse"),
        CLOCKS("meddled"),
        EVENTS("as happened"),
        HABITS("habit kept unkept"),
        SWEETS("happened unspent"),
        GROUNDS("for soils fellIn marked"),
        COATINGS("for taints marked innocent"),
        SURFACES("for happened prints prints.alone"),
        ANIMALS("for guard quiet barked"),
        KNACKS("for shows can cannot able"),
        TOKENS("for sampled upshot.deadly upshot.harmless"),
        CHORES("for swap"),
        CONVEYANCES("sort used innocent"),
        TOOLS("sort for used"),
        SECRETS("for admission truth"),
        LEAVINGS("doubts leaving guilty");

        private final String needs;

        Shelf(String needs) {
            this.needs = needs;
        }
    }

    private final Map<Shelf, List<Prop>> shelves = new EnumMap<>(Shelf.class);
    private final Map<Thing, Prop> byThing = new HashMap<>();

    /** Throws if a row lacks a wording, or two rows have the same thing. */
    public Props(Assets assets) {
        for (Shelf shelf : Shelf.values()) {
            List<Prop> props = new ArrayList<>();
            for (Node row : assets.file("cases/props").get(English.key(shelf)).items()) {
                Prop prop = new Prop(new Thing(row.text("thing")), row);
                English.split(shelf.needs).forEach(row::get);
                if (byThing.put(prop.thing(), prop) != null) {
                    throw row.fault(
                            "there is another prop called \"" + prop.thing().name() + "\".");
                }
                props.add(prop);
            }
            shelves.put(shelf, props);
        }
    }

    /** Throws if a row names another that there is none of. */
    public void check() {
        on(Shelf.LEAVINGS).forEach(leaving -> leaving.lines().get("doubts").choice(Assumption.class));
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

    public List<Prop> on(Shelf shelf) {
        return shelves.getOrDefault(shelf, List.of());
    }

    public Optional<Prop> of(Thing thing) {
        return Optional.ofNullable(byThing.get(thing));
    }
}
