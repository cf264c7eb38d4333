package roguedetective.casefile.stored;

import java.util.List;
import java.util.Optional;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.Building;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Room;

/** A place, as it is stored. */
record StoredPlace(
        PlaceId id,
        String name,
        String preposition,
        String code,
        String kind,
        Point anchor,
        List<Point> seats,
        List<Point> spine,
        Optional<Walls> building) {
    record Walls(List<Floor> rooms, Point door, Point doorstep, Point window, boolean isPublic) {}

    record Floor(String name, StoredRect floor) {}

    static StoredPlace of(Place place) {
        return new StoredPlace(
                place.id(),
                place.name(),
                place.preposition(),
                place.code(),
                place.kind(),
                place.anchor(),
                place.seats(),
                place.spine(),
                Optional.ofNullable(place.building())
                        .map(built -> new Walls(
                                Lists.map(built.rooms(), room -> new Floor(room.name(), StoredRect.of(room.floor()))),
                                built.door(),
                                built.doorstep(),
                                built.window(),
                                built.isPublic())));
    }

    Place place() {
        return new Place(
                id,
                name,
                preposition,
                code,
                kind,
                anchor,
                seats,
                spine,
                building.map(walls -> new Building(
                                Lists.map(walls.rooms, room -> new Room(room.name, room.floor.rect())),
                                walls.door,
                                walls.doorstep,
                                walls.window,
                                walls.isPublic))
                        .orElse(null));
    }
}
