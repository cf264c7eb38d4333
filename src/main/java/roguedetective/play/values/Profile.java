package roguedetective.play.values;

import java.util.List;
import roguedetective.content.Assets;
import roguedetective.grid.Lists;

/** What the detective brings to a case and takes away from it. */
public record Profile(int health, int maxHealth, int standing, List<Item> carried, List<Item> worn) {
    public static final int FULL_STANDING = 10;
    private static final int HEALTH = 20;

    public static Profile recruit(Assets assets) {
        return new Profile(
                HEALTH,
                HEALTH,
                FULL_STANDING,
                Lists.where(Item.all(assets), item -> item.found() == Item.Found.ISSUED),
                List.of());
    }
}
