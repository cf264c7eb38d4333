package roguedetective.village;

import java.util.List;
import java.util.Optional;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;

/** The first room is the one behind the front door, and the window is that room's view of the lane. */
public record Building(List<Room> rooms, Point door, Point doorstep, Point window, boolean isPublic) {
    /** Walls included. */
    public boolean covers(Point point) {
        for (Room room : rooms) {
            if (room.floor().grown(1, 1).contains(point)) {
                return true;
            }
        }
        return false;
    }

    public Optional<Room> roomAt(Point point) {
        return Lists.first(rooms, room -> room.floor().contains(point));
    }
}
