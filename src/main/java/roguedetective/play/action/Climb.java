package roguedetective.play.action;

import roguedetective.content.Slots;
import roguedetective.grid.Point;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.Tile;

/** Takes the stairs underfoot, up or down. */
public record Climb() implements Action {
    @Override
    public Effort perform(World world) {
        Point from = world.detective.at();
        Tile tile = world.village.terrain().at(from);
        if (tile != Tile.STAIRS_DOWN && tile != Tile.STAIRS_UP) {
            return world.tell.refuse("stairs.none");
        }
        Point to = world.village.cellars().across(from);
        world.foes.at(to).ifPresent(foe -> foe.moveTo(from));
        world.detective.moveTo(to);
        world.tell.narrate(world.isBelow() ? "stairs.down" : "stairs.up", Slots.of("place", world.village.placeAt(to)));
        return Effort.ticks(2);
    }
}
