package roguedetective.village.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.Guest;
import roguedetective.village.Kinship;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Pronoun;
import roguedetective.village.ShortCut;
import roguedetective.village.Tile;
import roguedetective.village.Trait;
import roguedetective.village.Village;
import roguedetective.village.ground.Digger;
import roguedetective.village.ground.Ground;
import roguedetective.village.ground.House;
import roguedetective.village.ground.Layout;
import roguedetective.village.ground.Names;
import roguedetective.village.kinds.Township;
import roguedetective.village.kinds.VillageKind;

/** Generates a village for a number of suspects. */
public final class VillageMaker {
    /** A village, and who plays each part in it. */
    public record Peopled(Village village, List<PersonId> players, List<ShortCut> shortCuts) {}

    private static final int HOUR = 60;
    private static final int WIDEST_EXTRA = 120;
    private static final int TRIES = 200;

    private final Layout layout;
    private final Dice dice;

    private VillageMaker(Layout layout, Dice dice) {
        this.layout = layout;
        this.dice = dice;
    }

    public static Village generate(Assets assets, int suspects, List<Guest> cast, Dice dice) {
        Names names = new Names(assets, dice.fork());
        return build(assets, new Census(assets, names, suspects, cast, dice.fork()).roll(), names, dice);
    }

    /** A village for the people of a story. A part that is kin to another comes after it. */
    public static Peopled generate(
            Assets assets, Node victim, List<Node> parts, List<Guest> cast, VillageKind kind, Dice dice) {
        Names names = new Names(assets, dice.fork());
        Casting casting = new Casting(parts, names, cast, dice.fork());
        Roll roll = casting.roll(victim);
        for (int tries = 0; tries < TRIES; tries++) {
            Names placeNames = new Names(assets, dice.fork());
            Optional<Township> built = Township.attempt(
                    kind,
                    Math.min(WIDEST_EXTRA, 8 * tries),
                    assets,
                    roll.buildings(),
                    (at, house) -> roll.nameOf(at, house, placeNames),
                    placeNames,
                    dice.fork());
            if (built.isPresent()) {
                Village village = new VillageMaker(built.get().layout(), dice)
                        .populate(names.draw("villages"), built.get().dug(), roll, assets.file("people"));
                return new Peopled(
                        village,
                        Lists.map(parts, part -> idOf(village.people(), casting.playerOf(part))),
                        built.get().shortCuts());
            }
        }
        throw tooLarge();
    }

    /** Throws if the part could not be cast. */
    public static void check(Node part, Assets assets) {
        Casting.check(part, assets);
    }

    private static Village build(Assets assets, Roll roll, Names names, Dice dice) {
        int suspects = roll.suspects().size();
        // Beyond the usual sizes the map grows both ways, with as much ground to a building as ever.
        int streets = suspects <= 20 ? 3 : 2 * (int) Math.sqrt(suspects / 5.0) + 1;
        int width = Math.max(136, 70 + roll.buildings().size() * (streets == 3 ? 20 : 52) / streets);
        for (int tries = 0; tries < TRIES; tries++) {
            Optional<Layout> layout =
                    StreetGrid.attempt(assets, roll, width + tries, streets * Lanes.SPACING + 10, dice.fork());
            Optional<Digger.Dug> dug = layout.flatMap(above -> Digger.dig(above, dice));
            if (layout.isPresent() && dug.isPresent()) {
                return new VillageMaker(layout.get(), dice)
                        .populate(names.draw("villages"), dug.get(), roll, assets.file("people"));
            }
        }
        throw tooLarge();
    }

    private static BadInput tooLarge() {
        return new BadInput("The buildings in buildings.json are too large to fit a village.");
    }

    /** Throws if a table has a wrong value, or names a building, room, piece of furniture or voice that there is none of. */
    public static void check(Assets assets) {
        Node plans = assets.file("buildings");
        for (String kind : plans.get("buildings").keys()) {
            new House(plans, kind, new Dice(0)).build(new Ground(99, 20, Tile.GRASS), kind, kind, new Point(1, 1), 1);
        }
        for (String list : List.of("trades", "victims")) {
            for (Node trade : assets.file("people").get(list).items()) {
                Trade.of(trade);
                trade.get("home").oneOf(plans.get("buildings").keys());
            }
        }
        assets.file("people").texts("voices").forEach(voice -> assets.file("voices/" + voice));
    }

    private Village populate(String name, Digger.Dug dug, Roll roll, Node table) {
        List<List<Trait>> looks = Looks.deal(Lists.map(roll.suspects(), Census.Resident::pronoun), dice);
        List<String> voices = dice.shuffled(table.texts("voices"));
        List<Integer> voiceOrder =
                dice.shuffled(IntStream.range(0, looks.size()).boxed().toList());
        List<Person> people = new ArrayList<>();
        for (Census.Resident resident : roll.suspects()) {
            int index = people.size();
            people.add(person(
                    index,
                    Person.Role.SUSPECT,
                    resident,
                    roll.voices().isEmpty()
                            ? voices.get(voiceOrder.get(index) % voices.size())
                            : roll.voices().get(index),
                    looks.get(index),
                    routine(resident)));
        }
        people.add(person(people.size(), Person.Role.VICTIM, roll.victim(), "", List.of(), List.of()));
        people.add(official(people.size(), Person.Role.CONSTABLE, table, Census.POLICE_HOUSE));
        people.add(official(people.size(), Person.Role.DOCTOR, table, Census.SURGERY));
        List<Kinship> kin = Lists.map(
                roll.families(),
                family -> new Kinship(idOf(people, family.one()), idOf(people, family.other()), family.kind()));
        return new Village(
                name, dug.terrain(), dug.cellars(), layout.places(), layout.walks(), layout.lamps(), people, kin);
    }

    private static PersonId idOf(List<Person> people, Census.Resident resident) {
        return Lists.first(people, person -> person.name().equals(resident.name()))
                .orElseThrow()
                .id();
    }

    private static Person person(
            int index,
            Person.Role role,
            Census.Resident who,
            String voice,
            List<Trait> traits,
            List<Person.Stop> routine) {
        return new Person(
                new PersonId(index),
                role,
                who.first(),
                who.name(),
                who.pronoun(),
                who.age(),
                who.trade().name(),
                who.trade().station(),
                voice,
                traits,
                new PlaceId(who.home()),
                routine);
    }

    private static Person official(int index, Person.Role role, Node table, int home) {
        String key = English.key(role);
        String name = table.text(key);
        return new Person(
                new PersonId(index),
                role,
                name,
                name,
                Pronoun.HE,
                50,
                key,
                Person.Station.TRADE,
                key,
                List.of(),
                new PlaceId(home),
                List.of());
    }

    private List<Person.Stop> routine(Census.Resident resident) {
        PlaceId home = new PlaceId(resident.home());
        String works = resident.trade().works();
        PlaceId work = switch (works) {
            case "home" -> home;
            case "outdoors" -> somewhere(Place::isOutdoors, home);
            default -> somewhere(place -> place.kind().equals(works), home);
        };
        PlaceId inn = somewhere(place -> place.kind().equals("inn"), home);
        PlaceId errand = somewhere(
                place -> place.isPublic()
                        && !List.of("wood", "police", "surgery").contains(place.kind()),
                home);
        boolean keepsInn = home.equals(inn) && work.equals(home);
        return List.of(
                new Person.Stop(7 * HOUR + dice.below(20), work),
                new Person.Stop(12 * HOUR + dice.below(45), keepsInn || dice.percent(40) ? inn : home),
                new Person.Stop(13 * HOUR + 30 + dice.below(30), work),
                new Person.Stop(16 * HOUR + dice.below(60), keepsInn ? inn : errand),
                new Person.Stop(18 * HOUR + dice.below(60), keepsInn || dice.percent(45) ? inn : home),
                new Person.Stop(21 * HOUR + 30 + dice.below(30), home));
    }

    private PlaceId somewhere(Predicate<Place> fits, PlaceId otherwise) {
        return dice.pickAny(layout.places(), fits).map(Place::id).orElse(otherwise);
    }
}
