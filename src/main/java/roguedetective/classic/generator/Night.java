package roguedetective.classic.generator;

import java.util.ArrayList;
import java.util.List;
import roguedetective.grid.Lists;
import roguedetective.grid.Sight;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** What carries between places after dark: sight along real lines of sight, and sound. */
final class Night {
    private static final int SIGHT_RANGE = 34;
    private static final int FACE_RANGE = 9;

    private final Village village;
    private final List<List<Place>> overlooked = new ArrayList<>();
    private final boolean[] lit;

    Night(Village village) {
        this.village = village;
        lit = new boolean[village.places().size()];
        for (Place from : village.places()) {
            Sight sight = Sight.from(
                    from.lookout(),
                    SIGHT_RANGE,
                    (x, y) -> village.terrain().at(x, y).isOpaque());
            overlooked.add(Lists.where(village.places(), to -> !to.id().equals(from.id()) && sight.sees(to.front())));
            lit[from.id().index()] = village.isLamplit(from.front());
        }
    }

    /** The places out of doors, and the front doors, that can be seen from here. */
    List<Place> seenFrom(PlaceId from) {
        return overlooked.get(from.index());
    }

    List<Place> overlooking(PlaceId place) {
        return Lists.where(
                village.places(),
                from -> Lists.any(seenFrom(from.id()), to -> to.id().equals(place)));
    }

    /** A face shows when it is near, under a lamp, or in the light of an opened door. */
    boolean showsFace(Place from, Place at) {
        return !at.isOutdoors()
                || lit[at.id().index()]
                || from.lookout().apparentSquare(at.front()) <= FACE_RANGE * FACE_RANGE;
    }

    boolean carries(String sound, Place from, Place to) {
        int range = sound.equals("shot") ? 55 : 36;
        return from.anchor().apparentSquare(to.anchor()) <= range * range;
    }
}
