package roguedetective.casefile.stored;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.Cellars;
import roguedetective.village.Furniture;
import roguedetective.village.Kinship;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Terrain;
import roguedetective.village.Village;

/** A village, as it is stored. */
public record StoredVillage(
        String name,
        Drawing terrain,
        Underground cellars,
        List<StoredPlace> places,
        List<String> walks,
        List<Point> lamps,
        List<StoredPerson> people,
        List<Kin> kin) {
    record Drawing(List<String> rows, Map<String, Piece> furniture) {}

    record Piece(String name, String glyph, String ascii, String ink) {}

    record Underground(int drop, List<Stair> stairs, Point midway, List<StoredRect> vaults) {}

    record Stair(PlaceId place, Point head) {}

    record Kin(PersonId one, PersonId other, Kinship.Kind kind) {}

    public static StoredVillage of(Village village) {
        Map<String, Piece> pieces = new TreeMap<>();
        village.terrain()
                .furniture()
                .forEach((code, piece) ->
                        pieces.put(code, new Piece(piece.name(), piece.glyph(), piece.ascii(), piece.ink())));
        Cellars below = village.cellars();
        return new StoredVillage(
                village.name(),
                new Drawing(village.terrain().rows(), pieces),
                new Underground(
                        below.drop(),
                        Lists.map(below.stairs(), stair -> new Stair(stair.place(), stair.head())),
                        below.midway(),
                        Lists.map(below.vaults(), StoredRect::of)),
                Lists.map(village.places(), StoredPlace::of),
                village.walks(),
                village.lamps(),
                Lists.map(village.people(), StoredPerson::of),
                Lists.map(village.kin(), tie -> new Kin(tie.one(), tie.other(), tie.kind())));
    }

    public Village village() {
        Map<String, Furniture> pieces = new TreeMap<>();
        terrain.furniture.forEach(
                (code, piece) -> pieces.put(code, new Furniture(piece.name, piece.glyph, piece.ascii, piece.ink)));
        return new Village(
                name,
                new Terrain(terrain.rows, pieces),
                new Cellars(
                        cellars.drop,
                        Lists.map(cellars.stairs, stair -> new Cellars.Stair(stair.place, stair.head)),
                        cellars.midway,
                        Lists.map(cellars.vaults, StoredRect::rect)),
                Lists.map(places, StoredPlace::place),
                walks,
                lamps,
                Lists.map(people, StoredPerson::person),
                Lists.map(kin, tie -> new Kinship(tie.one, tie.other, tie.kind)));
    }
}
