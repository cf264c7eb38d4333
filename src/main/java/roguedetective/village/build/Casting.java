package roguedetective.village.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import roguedetective.content.Assets;
import roguedetective.content.Node;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Guest;
import roguedetective.village.Kinship;
import roguedetective.village.Pronoun;
import roguedetective.village.ground.Names;

/** Finds a name, an age, a house and a family for each part in a story, and gives the player's friends the parts that suit them. */
final class Casting {
    private final List<Node> parts;
    private final Names names;
    private final Dice dice;
    private final Christening christening;
    private final Map<String, Guest> guests = new HashMap<>();
    private final Map<String, String> surnames = new HashMap<>();
    private final Map<String, Census.Resident> residents = new HashMap<>();
    private final List<String> buildings = new ArrayList<>(Census.FIXTURES);
    private final List<Census.Family> families = new ArrayList<>();

    Casting(List<Node> parts, Names names, List<Guest> cast, Dice dice) {
        this.parts = parts;
        this.names = names;
        this.dice = dice;
        List<Guest> invited = new ArrayList<>(dice.some(cast, parts.size()));
        christening = new Christening(names, List.copyOf(invited));
        List<Node> free = dice.shuffled(parts);
        invited.sort(Comparator.comparing(Guest::pronoun));
        for (Guest guest : invited) {
            Node part = Lists.least(
                    free, each -> (trade(each, "cottage").suits(guest.pronoun()) ? 0 : 2) + (hasKin(each) ? 1 : 0));
            free.remove(part);
            guests.put(part.text("id"), guest);
        }
    }

    /** Throws if a part asks for what no village can give it. */
    static void check(Node part, Assets assets) {
        if (part.has("home")) {
            part.get("home")
                    .oneOf(Lists.where(
                            assets.file("buildings").get("buildings").keys(), kind -> !Census.FIXTURES.contains(kind)));
        }
        trade(part, "cottage");
    }

    /** The suspects are in order of name, which says nothing of their parts. */
    Roll roll(Node victim) {
        surnames.put("victim", names.draw("surnames"));
        parts.forEach(this::settle);
        if (!buildings.contains("inn")) {
            buildings.add("inn");
        }
        List<Node> order = new ArrayList<>(parts);
        order.sort(Comparator.comparing(part -> playerOf(part).name()));
        return new Roll(
                buildings,
                Lists.map(order, this::playerOf),
                families,
                resident(victim, "victim", "villa", Census.VICTIM_HOME),
                Optional.of(victim.text("house")),
                Lists.map(order, part -> part.text("voice")));
    }

    Census.Resident playerOf(Node part) {
        return Objects.requireNonNull(residents.get(part.text("id")));
    }

    private void settle(Node part) {
        String id = part.text("id");
        String of = part.has("kin") ? part.get("kin").text("of") : "";
        surnames.put(id, Optional.ofNullable(surnames.get(of)).orElseGet(() -> names.draw("surnames")));
        Census.Resident head = residents.get(of);
        if (head == null) {
            buildings.add(part.text("home"));
        }
        int home = head == null ? buildings.size() - 1 : head.home();
        Census.Resident resident = resident(part, id, buildings.get(home), home);
        residents.put(id, resident);
        if (head != null) {
            families.add(
                    switch (part.get("kin").text("as")) {
                        case "spouse" -> new Census.Family(head, resident, Kinship.Kind.SPOUSE);
                        case "child" -> new Census.Family(head, resident, Kinship.Kind.PARENT);
                        case "parent" -> new Census.Family(resident, head, Kinship.Kind.PARENT);
                        default -> new Census.Family(head, resident, Kinship.Kind.SIBLING);
                    });
        }
    }

    private Census.Resident resident(Node part, String id, String building, int home) {
        Trade trade = trade(part, building);
        Guest guest = guests.get(id);
        Pronoun pronoun = guest == null
                ? dice.pick(Lists.where(List.of(Pronoun.HE, Pronoun.SHE), trade::suits))
                : guest.pronoun();
        Christening.Name name = guest == null
                ? christening.draw(pronoun, Objects.requireNonNull(surnames.get(id)))
                : christening.of(guest);
        return new Census.Resident(
                name.first(), name.full(), pronoun, dice.between(trade.youngest(), trade.oldest()), trade, home);
    }

    private boolean hasKin(Node part) {
        return part.has("kin")
                || Lists.any(
                        parts,
                        other -> other.has("kin") && other.get("kin").text("of").equals(part.text("id")));
    }

    private static Trade trade(Node part, String home) {
        Trade trade = Trade.of(part, part.text("trade"), home, part.has("works") ? part.text("works") : "home");
        if (!trade.suits(Pronoun.HE) && !trade.suits(Pronoun.SHE)) {
            throw part.get("for").fault("expected he, she or both.");
        }
        return trade;
    }
}
