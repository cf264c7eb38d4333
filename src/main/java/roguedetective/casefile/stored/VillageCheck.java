package roguedetective.casefile.stored;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.content.English;
import roguedetective.content.Printable;
import roguedetective.grid.Cells;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.village.Building;
import roguedetective.village.Cellars;
import roguedetective.village.Furniture;
import roguedetective.village.Kinship;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.Terrain;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** Holds a stranger's village to all that play takes for granted of one. Its ids and points must be in {@link Bounds} already. */
public final class VillageCheck {
    private static final int WIDEST = 500;
    private static final int MOST_ROWS = 200;
    private static final int MOST_PLACES = 60;
    private static final int MOST_SUSPECTS = 20;
    private static final int MOST_ROOMS = 12;
    private static final int MOST_LAMPS = 60;
    private static final int LONGEST_NAME = 60;
    private static final List<Person.Role> LAST_ROLES =
            List.of(Person.Role.VICTIM, Person.Role.CONSTABLE, Person.Role.DOCTOR);

    private final Village village;
    private final Terrain terrain;
    private final Cellars cellars;

    public VillageCheck(Village village) {
        this.village = village;
        terrain = village.terrain();
        cellars = village.cellars();
    }

    /** Throws {@link Misfit} unless it will do for a name, to be shown and typed. */
    public static void name(String name, String path) {
        Misfit.unless(
                name.length() <= LONGEST_NAME && name.codePoints().anyMatch(Character::isLetter),
                path,
                "a name needs a letter in it, and at most " + LONGEST_NAME + " characters");
    }

    /** Gives the cells above ground that can be walked to. */
    public Cells run() {
        name(village.name(), "name");
        terrain();
        people();
        Misfit.unless(
                !village.outdoors().isEmpty() && village.places().size() <= MOST_PLACES,
                "places",
                "there must be a place out of doors, and at most " + MOST_PLACES + " places");
        Misfit.unless(village.lamps().size() <= MOST_LAMPS, "lamps", "there may be at most " + MOST_LAMPS);
        Paths paths = terrain.paths();
        Paths.Field streets = paths.to(village.places().get(0).anchor());
        Cells walkable = (x, y) -> y < cellars.drop()
                && terrain.at(x, y).isPassable()
                && streets.steps(new Point(x, y)) != Paths.UNREACHABLE;
        places(walkable);
        cellars(walkable, paths.to(cellars.midway()));
        return walkable;
    }

    private void terrain() {
        Misfit.unless(
                terrain.height() > 0 && terrain.height() <= MOST_ROWS && terrain.width() <= WIDEST,
                "terrain.rows",
                "the map must have from 1 to " + MOST_ROWS + " rows, and at most " + WIDEST + " columns");
        Misfit.unless(
                cellars.drop() > 1 && cellars.drop() == terrain.height() / 2 && terrain.height() % 2 == 0,
                "cellars.drop",
                "it must be half the number of rows");
        for (int y = 0; y < terrain.height(); y++) {
            String path = "terrain.rows[" + y + "]";
            String row = terrain.rows().get(y);
            Misfit.unless(row.length() == terrain.width(), path, "every row must be as long as the first");
            for (int x = 0; x < row.length(); x++) {
                Tile tile = terrain.at(x, y);
                Point point = new Point(x, y);
                Misfit.unless(
                        tile != Tile.FURNITURE || terrain.furniture().containsKey(row.substring(x, x + 1)),
                        path,
                        "a character is neither ground nor listed furniture");
                Misfit.unless(
                        y != cellars.drop() - 1 || tile == Tile.ROCK, path, "the row between the levels must be rock");
                Misfit.unless(
                        (tile != Tile.STAIRS_DOWN && tile != Tile.STAIRS_UP)
                                || Lists.any(
                                        cellars.stairs(),
                                        stair -> stair.head()
                                                .equals(cellars.isBelow(point) ? cellars.across(point) : point)),
                        path,
                        "there are stairs that the cellars do not list");
            }
        }
        for (Furniture piece : terrain.furniture().values()) {
            name(piece.name(), "terrain.furniture");
            Misfit.unless(
                    !piece.glyph().isEmpty() && !piece.ascii().isEmpty(),
                    "terrain.furniture",
                    "each piece needs both its glyphs");
        }
    }

    private void people() {
        int suspects = village.people().size() - LAST_ROLES.size();
        Misfit.unless(
                suspects >= 2 && suspects <= MOST_SUSPECTS,
                "people",
                "there must be from 2 to " + MOST_SUSPECTS + " suspects");
        Set<String> names = new HashSet<>();
        for (int i = 0; i < village.people().size(); i++) {
            Person person = village.people().get(i);
            String path = "people[" + i + "]";
            Misfit.unless(person.id().index() == i, path, "the id must be the position in the list");
            Misfit.unless(
                    person.role() == (i < suspects ? Person.Role.SUSPECT : LAST_ROLES.get(i - suspects)),
                    path,
                    "the suspects come first, and then the victim, the constable and the doctor");
            List.of(person.first(), person.name(), person.trade()).forEach(text -> name(text, path));
            Misfit.unless(names.add(Printable.folded(person.name())), path, "someone else has the same name");
            Misfit.unless(
                    hasAVoice(person),
                    path,
                    "the voice must be an official's own, or for a suspect the name of any other");
            Misfit.unless(
                    new HashSet<>(person.traits()).size() == person.traits().size(), path, "a trait is listed twice");
        }
        for (Kinship tie : village.kin()) {
            Misfit.unless(
                    village.person(tie.one()).isSuspect()
                            && village.person(tie.other()).isSuspect()
                            && !tie.one().equals(tie.other()),
                    "kin",
                    "a tie must be between two suspects");
        }
    }

    /** A voice names an asset file, and so must not be a path. */
    private static boolean hasAVoice(Person person) {
        return switch (person.role()) {
            case SUSPECT ->
                person.voice().matches("[^./\\\\]{1," + LONGEST_NAME + "}")
                        && !person.voice().matches("(?i)anyone|constable|doctor");
            case CONSTABLE, DOCTOR -> person.voice().equals(English.key(person.role()));
            case VICTIM -> true;
        };
    }

    private void places(Cells walkable) {
        Set<String> names = new HashSet<>();
        Predicate<Point> open = point -> walkable.test(point.x(), point.y());
        for (int i = 0; i < village.places().size(); i++) {
            Place place = village.places().get(i);
            String path = "places[" + i + "]";
            Misfit.unless(place.id().index() == i, path, "the id must be the position in the list");
            List.of(place.name(), place.preposition(), place.kind()).forEach(text -> name(text, path));
            Misfit.unless(names.add(Printable.folded(place.name())), path, "another place has the same name");
            Misfit.unless(
                    place.code().length() == 2 && place.code().chars().allMatch(Character::isLetter),
                    path,
                    "the code must be two letters");
            Misfit.unless(
                    !place.seats().isEmpty()
                            && (!place.isOutdoors() || !place.spine().isEmpty()),
                    path,
                    "it needs seats, and out of doors a spine");
            Misfit.unless(
                    open.test(place.anchor())
                            && open.test(place.front())
                            && place.seats().stream().allMatch(open),
                    path,
                    "its anchor, its doorstep or a seat cannot be walked to");
            Building building = place.building();
            if (building != null) {
                Misfit.unless(
                        !building.rooms().isEmpty() && building.rooms().size() <= MOST_ROOMS,
                        path,
                        "a building has from 1 to " + MOST_ROOMS + " rooms");
                building.rooms().forEach(room -> name(room.name(), path));
                Misfit.unless(terrain.at(building.door()) == Tile.DOOR, path, "there is no door where its door is");
            }
        }
        Misfit.unless(
                village.walks().size() == village.places().size()
                        && village.walks().stream()
                                .allMatch(
                                        row -> row.length() == village.places().size() && row.matches("[0-9]*")),
                "walks",
                "each place needs a row, with a digit for each place");
        Misfit.unless(
                Lists.first(village.places(), place -> place.kind().equals("hall"))
                        .filter(hall -> !hall.isOutdoors() && hall.isPublic())
                        .isPresent(),
                "places",
                "the inquest needs a public building of the kind \"hall\"");
    }

    private void cellars(Cells walkable, Paths.Field tunnel) {
        Misfit.unless(
                cellars.isBelow(cellars.midway())
                        && terrain.at(cellars.midway()).isPassable(),
                "cellars.midway",
                "it must be in the tunnel");
        Misfit.unless(
                Lists.any(
                        cellars.stairs(), stair -> village.place(stair.place()).isPublic()),
                "cellars.stairs",
                "one way down must be in a public place");
        for (Cellars.Stair stair : cellars.stairs()) {
            Point foot = cellars.across(stair.head());
            Misfit.unless(
                    walkable.test(stair.head().x(), stair.head().y())
                            && terrain.at(stair.head()) == Tile.STAIRS_DOWN
                            && terrain.at(foot) == Tile.STAIRS_UP
                            && tunnel.steps(foot) != Paths.UNREACHABLE,
                    "cellars.stairs",
                    "each must join the streets to the tunnel");
        }
        Misfit.unless(
                cellars.vaults().size() <= MOST_ROOMS
                        && cellars.vaults().stream()
                                .allMatch(vault -> cellars.isBelow(new Point(vault.x(), vault.y()))
                                        && terrain.at(vault.centre()).isPassable()),
                "cellars.vaults",
                "there may be " + MOST_ROOMS + ", each below ground and open in the middle");
    }
}
