package roguedetective.history;

import java.util.ArrayList;
import java.util.List;
import roguedetective.content.Assets;
import roguedetective.content.Node;
import roguedetective.evidence.Thing;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.kinds.VillageKind;

/** A story as its file has it: a matter, a victim, a piece of news, and the parts that are caught in it. */
public record Heart(Node lines) {
    /** So many parts are in every telling, and are the only ones that others may speak of. The first is the victim's second. */
    static final int PRINCIPALS = 5;

    public static List<String> names(Assets assets) {
        return assets.file("cases/hearts").texts("hearts");
    }

    public static Heart named(String name, Assets assets) {
        return new Heart(assets.file("hearts/" + name));
    }

    /** The principals, and enough of the rest. */
    List<Node> parts(int count, Dice dice) {
        List<Node> all = lines.get("parts").items();
        if (count < PRINCIPALS || count > all.size()) {
            throw lines.get("parts").fault("it cannot be played by " + count + " people.");
        }
        List<Node> parts = new ArrayList<>(all.subList(0, PRINCIPALS));
        parts.addAll(dice.some(all.subList(PRINCIPALS, all.size()), count - PRINCIPALS));
        return parts;
    }

    /** Whether the prop would contradict the story, as typing would where somebody cannot read. */
    public boolean bars(Thing prop) {
        return lines.has("without") && lines.texts("without").contains(prop.name());
    }

    /** The kinds of village that it can be set in. */
    public List<VillageKind> settings() {
        List<VillageKind> barred = lines.has("not_in")
                ? Lists.map(lines.get("not_in").leaves(), kind -> kind.choice(VillageKind.class))
                : List.of();
        List<VillageKind> left = Lists.where(List.of(VillageKind.values()), kind -> !barred.contains(kind));
        if (left.isEmpty()) {
            throw lines.get("not_in").fault("it leaves nowhere for the story to be set.");
        }
        return left;
    }

    public Thing matter() {
        return new Thing(lines.get("matter").text("thing"));
    }

    /** The paper that tells it. */
    public Thing news() {
        return new Thing(lines.get("news").text("thing"));
    }
}
