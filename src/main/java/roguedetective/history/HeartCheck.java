package roguedetective.history;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.content.Slots;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Pronoun;
import roguedetective.village.build.VillageMaker;

/** Holds a heart's file to all that dealing will ask of it, so that a slip is named at the start. */
public final class HeartCheck {
    private static final int PARTS = 8;

    private static final List<String> RESERVED = English.split("victim thing place when killer whole");
    private static final Person ANYONE = new Person(
            new PersonId(0),
            Person.Role.SUSPECT,
            "A",
            "A",
            Pronoun.THEY,
            0,
            "",
            Person.Station.TRADE,
            "",
            List.of(),
            new PlaceId(0),
            List.of());

    private final Assets assets;
    private final Predicate<Thing> isProp;
    private final List<String> ids;
    private final List<String> principals;
    private final Set<String> things = new HashSet<>();

    private HeartCheck(Node heart, Assets assets, Predicate<Thing> isProp) {
        this.assets = assets;
        this.isProp = isProp;
        ids = Lists.map(heart.get("parts").items(), part -> part.text("id"));
        if (ids.size() != PARTS || Set.copyOf(ids).size() != PARTS || Lists.any(ids, RESERVED::contains)) {
            throw heart.get("parts")
                    .fault("expected " + PARTS + " parts, each with an id of its own that is not "
                            + English.or(RESERVED) + ".");
        }
        principals = ids.subList(0, Heart.PRINCIPALS);
    }

    /** Throws at the first fault in any heart. */
    public static void run(Assets assets, Predicate<Thing> isProp) {
        for (String name : Heart.names(assets)) {
            Heart story = Heart.named(name, assets);
            story.settings();
            Node heart = story.lines();
            new HeartCheck(heart, assets, isProp).heart(heart);
        }
    }

    private void heart(Node heart) {
        VillageMaker.check(heart.get("victim"), assets);
        heart.get("victim").text("house");
        fill(heart, "dunn doctor warning history");
        fillEach(heart, "hook outcome");
        fill(named(heart.get("matter")), "dunn doctor");
        fill(named(heart.get("news")), "paper note dunn doctor");
        String tell = heart.get("news").text("tell");
        for (Node quoting : List.of(
                heart.get("warning"),
                heart.get("news").get("paper"),
                heart.get("news").get("note"))) {
            if (!quoting.text().toLowerCase(Locale.ROOT).contains(tell.toLowerCase(Locale.ROOT))) {
                throw quoting.fault(
                        "it must have the words \"" + tell + "\", which show that the killer knew the news.");
            }
        }
        heart.get("topics").items().forEach(topic -> fillEach(named(topic), "said"));
        List<Node> parts = heart.get("parts").items();
        parts.forEach(this::part);
        if (parts.get(0).has("instead")
                || Lists.where(parts.subList(1, Heart.PRINCIPALS), part -> part.has("instead"))
                                .size()
                        < 3) {
            throw heart.get("parts")
                    .fault("at least three of the second to the fifth must have an \"instead\", and the first cannot.");
        }
    }

    private void part(Node part) {
        String id = part.text("id");
        VillageMaker.check(part, assets);
        assets.file("manners/" + part.text("voice"));
        kin(part);
        part.flag("mourner");
        fill(part, "intro greet victim matter news want fear repute cornered suspicion accused cleared breaks", id);
        fill(part, "shock", id, "killer");
        fillEach(part, "idle", id, "thing");
        for (String key : List.of("views", "recast")) {
            part.get(key).keys().forEach(other -> fill(part.get(key), other, id, other));
        }
        fill(part.get("fate"), "kept exposed", id);
        // The second was in on the news, so there is nothing to show either way.
        if (!id.equals(ids.get(0))) {
            fill(part.get("knew"), "note said", id);
            fill(part.get("unaware"), "note said", id);
        }
        fill(named(part.get("errand")), "note truth cover", id);
        fill(part.get("errand"), "said", id, "place", "when");
        interest(part.get("stake"), id);
        if (part.has("instead")) {
            fill(part.get("instead"), "why suspicion", id);
            fillEach(part.get("instead"), "confess", id);
        }
    }

    private void kin(Node part) {
        if (part.has("kin")) {
            List<String> earlier =
                    new ArrayList<>(principals.subList(0, Math.min(Heart.PRINCIPALS, ids.indexOf(part.text("id")))));
            earlier.add("victim");
            part.get("kin").get("of").oneOf(earlier);
            part.get("kin").get("as").oneOf(List.of("spouse", "sibling", "child", "parent"));
        }
        if (!part.has("kin") || part.get("kin").text("of").equals("victim")) {
            part.text("home");
        }
    }

    private void interest(Node row, String id) {
        fill(named(row), row.has("teller") ? "note said own why aside" : "note paper own why aside", id);
        fillEach(row, "confess", id);
        if (row.has("teller")) {
            row.get("teller").oneOf(Lists.where(principals, other -> !other.equals(id)));
        }
    }

    private Node named(Node row) {
        String name = row.text("thing");
        if (!things.add(name) || isProp.test(new Thing(name))) {
            throw row.fault("there is another thing called \"" + name + "\".");
        }
        return row;
    }

    private void fill(Node row, String keys, String... more) {
        English.split(keys).forEach(key -> fill(row.get(key), List.of(more)));
    }

    private void fillEach(Node row, String keys, String... more) {
        for (String key : English.split(keys)) {
            row.texts(key);
            row.get(key).leaves().forEach(line -> fill(line, List.of(more)));
        }
    }

    private void fill(Node line, List<String> more) {
        String text = line.text();
        Slots slots = Slots.of("victim", ANYONE);
        principals.forEach(id -> slots.and(id, ANYONE));
        for (String slot : more) {
            switch (slot) {
                case "place" -> slots.and(slot, form -> form.isEmpty() || form.equals("at") ? slot : null);
                case "thing", "when" -> slots.and(slot, slot);
                default -> slots.and(slot, ANYONE);
            }
        }
        try {
            slots.fill(text);
        } catch (BadInput fault) {
            throw line.fault(String.valueOf(fault.getMessage()));
        }
    }
}
