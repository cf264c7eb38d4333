package roguedetective.village.ground;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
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
public record Layout(Terrain terrain, List<Place> places, List<String> walks, List<Point> lamps) {
    /** Empty if something cannot be reached. */
    public static Optional<Layout> survey(Terrain terrain, List<Site> sites, List<Point> lamps, Dice dice) {
        // The last row is kept back to be the rock between the streets and the cellars.
        Paths paths = terrain.paths(
                (x, y) -> y < terrain.height() - 1 && terrain.at(x, y).isOpenToAll());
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
