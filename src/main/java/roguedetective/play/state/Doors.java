package roguedetective.play.state;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import roguedetective.grid.Point;

/** Which doors stand open, and which locks the detective has got past. */
public final class Doors {
    private final Set<Point> open;
    private final Set<Point> unlocked;

    public Doors(List<Point> open, List<Point> unlocked) {
        this.open = new LinkedHashSet<>(open);
        this.unlocked = new LinkedHashSet<>(unlocked);
    }

    public boolean isOpen(Point door) {
        return open.contains(door);
    }

    public void open(Point door) {
        open.add(door);
    }

    public void shut(Point door) {
        open.remove(door);
    }

    public boolean isUnlocked(Point door) {
        return unlocked.contains(door);
    }

    public void unlock(Point door) {
        unlocked.add(door);
    }

    public List<Point> allOpen() {
        return List.copyOf(open);
    }

    public List<Point> allUnlocked() {
        return List.copyOf(unlocked);
    }
}
