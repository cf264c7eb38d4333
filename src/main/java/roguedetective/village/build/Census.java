package roguedetective.village.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Guest;
import roguedetective.village.Kinship;
import roguedetective.village.Person;
import roguedetective.village.Pronoun;
import roguedetective.village.ground.Names;

/** Decides who lives in the village and with whom, and so which buildings it needs. */
final class Census {
    /** A villager before the map exists; {@code home} is a position in {@link #buildings}. */
    record Resident(String first, String name, Pronoun pronoun, int age, Trade trade, int home) {}

    record Family(Resident one, Resident other, Kinship.Kind kind) {}

    static final int VICTIM_HOME = 0;
    static final int POLICE_HOUSE = 1;
    static final int SURGERY = 2;

    static final List<String> FIXTURES = List.of("villa", "police", "surgery", "church", "hall");

    private final List<String> buildings = new ArrayList<>(FIXTURES);
    private final List<Resident> suspects = new ArrayList<>();
    private final List<Family> families = new ArrayList<>();
    private final Resident victim;

    private final Christening christening;
    private final Dice dice;
    private final List<Trade> trades;

    /** Those of the cast who have yet to be given a part. */
    private final List<Guest> guests;

    private final Set<String> tradesTaken = new HashSet<>();

    Census(Assets assets, Names names, int count, List<Guest> cast, Dice dice) {

        this.dice = dice;
        Node table = assets.file("people");
        trades = Lists.map(table.get("trades").items(), Trade::of);
        guests = new ArrayList<>(dice.some(cast, count));
        christening = new Christening(names, List.copyOf(guests));
        while (suspects.size() < count) {
            String surname = names.draw("surnames");
            Resident head = settleHead(surname);
            if (suspects.size() < count && dice.percent(45)) {
                settleRelative(head, surname);
            }
        }
        Pronoun pronoun = anyPronoun();
        Trade calling = pickTrade(Lists.map(table.get("victims").items(), Trade::of), pronoun, trade -> true);
        victim = resident(
                pronoun,
                names.draw("surnames"),
                calling,
                dice.between(calling.youngest(), calling.oldest()),
                VICTIM_HOME);
        suspects.sort(Comparator.comparing(Resident::name));
    }

    Roll roll() {
        return new Roll(buildings, suspects, families, victim, Optional.empty(), List.of());
    }

    private Resident settleHead(String surname) {
        Pronoun pronoun = nextPronoun(anyPronoun());
        // Every village has an inn, and somebody must keep it.
        boolean innkeeper = suspects.isEmpty();
        Trade trade = pickTrade(
                trades,
                pronoun,
                each -> each.home().equals("inn") == innkeeper
                        && (each.home().equals("cottage") || !buildings.contains(each.home())));
        buildings.add(trade.home());
        Resident head =
                resident(pronoun, surname, trade, dice.between(trade.youngest(), trade.oldest()), buildings.size() - 1);
        suspects.add(head);
        return head;
    }

    private void settleRelative(Resident head, String surname) {
        // The player's friends are not married off or made anyone's child.
        if (!guests.isEmpty() || !head.name().endsWith(" " + surname)) {
            return;
        }
        Kinship.Kind kind = dice.percent(55)
                ? Kinship.Kind.SPOUSE
                : head.age() >= 46 && dice.percent(60) ? Kinship.Kind.PARENT : Kinship.Kind.SIBLING;
        Pronoun pronoun =
                kind != Kinship.Kind.SPOUSE ? anyPronoun() : head.pronoun() == Pronoun.HE ? Pronoun.SHE : Pronoun.HE;
        int age = Math.max(
                20, kind == Kinship.Kind.PARENT ? head.age() - dice.between(22, 30) : head.age() + dice.between(-6, 4));
        boolean gentry = head.trade().station() == Person.Station.GENTRY;
        Trade trade = pickTrade(
                trades,
                pronoun,
                each -> each.home().equals("cottage")
                        && age >= each.youngest()
                        && age <= each.oldest()
                        && gentry == (each.station() == Person.Station.GENTRY));
        Resident relative = resident(pronoun, surname, trade, age, head.home());
        suspects.add(relative);
        families.add(new Family(head, relative, kind));
    }

    private Trade pickTrade(List<Trade> table, Pronoun pronoun, Predicate<Trade> fits) {
        List<Trade> fitting = Lists.where(table, trade -> trade.suits(pronoun) && fits.test(trade));
        if (fitting.isEmpty()) {
            fitting = Lists.where(
                    table, trade -> trade.suits(pronoun) && trade.home().equals("cottage"));
        }
        if (fitting.isEmpty()) {
            throw new BadInput(
                    "people.json has no trade for \"" + English.key(pronoun) + "\" that lives in a cottage.");
        }
        Trade trade = dice.pickAny(fitting, each -> !tradesTaken.contains(each.name()))
                .orElse(fitting.get(fitting.size() - 1));
        tradesTaken.add(trade.name());
        return trade;
    }

    private Resident resident(Pronoun pronoun, String surname, Trade trade, int age, int home) {
        Christening.Name name =
                guests.isEmpty() ? christening.draw(pronoun, surname) : christening.of(guests.remove(0));
        return new Resident(name.first(), name.full(), pronoun, age, trade, home);
    }

    private Pronoun nextPronoun(Pronoun otherwise) {
        return guests.isEmpty() ? otherwise : guests.get(0).pronoun();
    }

    private Pronoun anyPronoun() {
        return dice.percent(50) ? Pronoun.HE : Pronoun.SHE;
    }
}
