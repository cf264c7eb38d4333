package roguedetective.play;

import roguedetective.content.Slots;
import roguedetective.grid.Point;
import roguedetective.village.Tile;

/** Takes the stairs underfoot, up or down. */
public record Climb() implements Action {
    @Override
    public void perform(World world) {
        Tile tile = world.village.terrain().at(world.state.at);
        if (tile != Tile.STAIRS_DOWN && tile != Tile.STAIRS_UP) {
            world.refuse("stairs.none");
            return;
        }
        Point from = world.state.at;
        world.state.at = world.village.cellars().across(from);
        world.foes.at(world.state.at).ifPresent(foe -> foe.at = from);
        world.narrate(
                world.isBelow() ? "stairs.down" : "stairs.up",
                Slots.of("place", world.village.placeAt(world.state.at)));
        world.spend(2);
    }
}
