package roguedetective.village.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Terrain;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** A finished map: the places on it, with the buildings first in the order they were asked for. */
record Layout(Terrain terrain, List<Place> places, List<String> walks, List<Point> lamps) {
    /** Empty when the buildings did not fit or something cannot be reached. */
    static Optional<Layout> attempt(Assets assets, Roll roll, int width, int height, Dice dice) {
        List<String> kinds = roll.buildings();
        Names names = new Names(assets, dice);
        Ground ground = new Ground(width, height, Tile.GRASS);
        Lanes lanes = new Lanes(ground, names, dice);
        Commons commons = new Commons(ground, lanes, dice);
        List<Site> outdoors = new ArrayList<>(lanes.sites);
        Optional<Site> green = commons.green();
        if (green.isEmpty()) {
            return Optional.empty();
        }
        boolean north = dice.percent(50);
        outdoors.addAll(List.of(green.get(), commons.weir(north), commons.wood(names.draw("woods"), !north)));

        List<House> houses = Lists.map(kinds, kind -> new House(assets.file("buildings"), kind, dice));
        List<House> largestFirst = new ArrayList<>(houses);
        largestFirst.sort(
                Comparator.comparingInt(house -> house.plan().flag("public") ? -99 - house.width() : -house.width()));
        Lots lots = new Lots(ground, lanes, dice);
        Map<Integer, Site> built = new TreeMap<>();
        for (House house : largestFirst) {
            int index = houses.indexOf(house);
            String name = roll.house()
                    .filter(own -> index == Census.VICTIM_HOME)
                    .orElseGet(() -> house.plan().has("names")
                            ? names.draw(
                                    house.plan().text("names"),
                                    each -> !each.equalsIgnoreCase(roll.house().orElse("")))
                            : house.plan().text("name"));
            List<Site> sites = lots.settle(house, name, kinds.get(index));
            if (sites.isEmpty()) {
                return Optional.empty();
            }
            built.put(index, sites.get(0));
            outdoors.addAll(sites.subList(1, sites.size()));
        }
        for (Site site : dice.some(lanes.sites, lanes.sites.size() / 3)) {
            lanes.light(site.anchor());
        }
        for (Site site : outdoors) {
            ground.claim(Rect.around(site.anchor(), 4, 2));
        }
        commons.countryside();
        List<Site> sites = new ArrayList<>(built.values());
        sites.addAll(outdoors);
        return survey(ground.terrain(), sites, lanes.lamps, dice);
    }

    private static Optional<Layout> survey(Terrain terrain, List<Site> sites, List<Point> lamps, Dice dice) {
        // The last row is kept back to be the rock between the streets and the cellars.
        Paths paths = new Paths(
                terrain.width(),
                terrain.height() - 1,
                (x, y) -> terrain.at(x, y).isPassable());
        List<Place> places = new ArrayList<>();
        List<String> walks = new ArrayList<>();
        Set<String> codes = new HashSet<>(Set.of("Ho"));
        Set<Point> taken = new HashSet<>();
        for (Site site : sites) {
            Paths.Field field = paths.to(site.anchor());
            List<Point> seats = site.building() != null
                    ? site.seats()
                    : dice.shuffled(Lists.where(
                            Rect.around(site.anchor(), 4, 2).points(),
                            point -> field.steps(point) <= 5 && isClear(terrain, site, point) && taken.add(point)));
            StringBuilder row = new StringBuilder();
            for (Site other : sites) {
                int steps = field.steps(other.anchor());
                if (steps == Paths.UNREACHABLE
                        || seats.size() < 4
                        || !terrain.at(site.anchor()).isPassable()) {
                    return Optional.empty();
                }
                int least = other.name().equals(site.name()) ? 0 : 1;
                row.append((char)
                        ('0' + Math.max(least, (steps + Village.STEPS_PER_QUARTER - 1) / Village.STEPS_PER_QUARTER)));
            }
            walks.add(row.toString());
            places.add(new Place(
                    new PlaceId(places.size()),
                    site.name(),
                    site.preposition(),
                    code(site.name(), codes),
                    site.kind(),
                    site.anchor(),
                    seats,
                    site.spine(),
                    site.building()));
        }
        return Optional.of(new Layout(terrain, places, walks, lamps));
    }

    /** Nobody stands in a gateway, on a garden path or in the line of march. */
    private static boolean isClear(Terrain terrain, Site site, Point point) {
        Tile tile = terrain.at(point);
        return point.y() != site.anchor().y()
                && tile != Tile.PATH
                && tile != Tile.FLOOR
                && tile != Tile.DOOR
                && terrain.at(point.plus(-1, 0)).isPassable()
                && terrain.at(point.plus(1, 0)).isPassable()
                && terrain.at(point.plus(0, 1)) != Tile.PATH
                && terrain.at(point.plus(0, -1)) != Tile.PATH;
    }

    private static String code(String name, Set<String> taken) {
        String letters = (name.startsWith("the ") ? name.substring(4) : name).toLowerCase(Locale.ROOT);
        for (char first : (letters + "abcdefghijklmnopqrstuvwxyz").toCharArray()) {
            for (char second : (letters.substring(1) + "abcdefghijklmnopqrstuvwxyz").toCharArray()) {
                String code = English.capital("" + first + second);
                if (Character.isLetter(first) && Character.isLetter(second) && taken.add(code)) {
                    return code;
                }
            }
        }
        throw new BadInput("There are too many places to give each a code.");
    }
}
