package roguedetective.play.field;

import roguedetective.content.Slots;
import roguedetective.grid.Point;
import roguedetective.play.actor.OpenDoor;
import roguedetective.play.values.Item;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.Tile;

/** Gets into an empty house by day without offence: from next door, or with lockpicks at once. */
public record FetchKey(Point door) implements Action {
    private static final int MINUTES = 15;

    public static boolean isPossible(Point door, World world) {
        return world.hasFieldwork()
                && world.village.terrain().at(door) == Tile.DOOR
                && (!world.clock.now().isBedtime() || world.kit.bonus(Item.Bonus.PICKS) > 0);
    }

    @Override
    public Effort perform(World world) {
        if (!isPossible(door, world)) {
            return world.tell.refuse("door.night");
        }
        boolean picks = world.kit.bonus(Item.Bonus.PICKS) > 0;
        world.tell.recount(picks ? "key.picked" : "key.fetched", new Slots());
        return Effort.minutes(picks ? 1 : MINUTES).then(new OpenDoor(door));
    }
}
