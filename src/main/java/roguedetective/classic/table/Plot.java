package roguedetective.classic.table;

import java.util.List;
import roguedetective.content.Node;

/**
 * How the killer reaches the victim and covers it up.
 *
 * @param victimOut whether the victim spends the earlier evening at the inn
 * @param waits quarters that the killer spends at the scene before the murder
 * @param victimEarly quarters that the victim spends there before it
 */
public record Plot(
        String id,
        Setting scene,
        boolean victimOut,
        Cover cover,
        int waits,
        int victimEarly,
        boolean weaponAtScene,
        boolean allowsPoison,
        List<String> tellings) {
    /** What kind of place it happens in. */
    public enum Setting {
        HOME,
        OUTDOORS,
        WAY_HOME,
        PUBLIC,
        OVER_TUNNEL
    }

    /** Where the killer is supposed to be before and after. */
    public enum Cover {
        HOME,
        GATHERING,
        LEAVES_EARLY,
        ARRIVES_LATE,
        ANY
    }

    static Plot of(Node node) {
        return new Plot(
                node.text("id"),
                node.get("scene").choice(Setting.class),
                node.flag("victimOut"),
                node.get("cover").choice(Cover.class),
                node.get("waits").number(0, 2),
                node.get("victimEarly").number(0, 4),
                node.flag("weaponAtScene"),
                node.flag("poison"),
                node.texts("story"));
    }
}
