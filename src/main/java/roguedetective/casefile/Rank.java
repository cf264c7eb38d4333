package roguedetective.casefile;

import java.util.List;
import roguedetective.content.English;
import roguedetective.grid.Lists;

/** How hard a case is. What that means is for its dealer to say. */
public enum Rank {
    CONSTABLE,
    SERGEANT,
    INSPECTOR,
    SUPERINTENDENT;

    public static List<String> names() {
        return Lists.map(List.of(values()), English::key);
    }

    /** 1 for a constable, up to 4. */
    public int grade() {
        return List.of(values()).indexOf(this) + 1;
    }

    public boolean isAtLeast(Rank other) {
        return compareTo(other) >= 0;
    }
}
