package roguedetective.play.action;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.actor.OpenDoor;
import roguedetective.play.field.FetchKey;
import roguedetective.play.values.Item;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.Tile;

/** Opens or shuts the door beside the detective. */
public record UseDoor() implements Action {
    @Override
    public Effort perform(World world) {
        Optional<Point> door = Lists.first(world.view.around().doorsBeside(), point -> !world.isOccupied(point));
        if (door.isEmpty()) {
            return world.tell.refuse("door.none");
        }
        if (world.locks.isLocked(door.get()) && FetchKey.isPossible(door.get(), world)) {
            return new FetchKey(door.get()).perform(world);
        }
        if (!world.doors.isOpen(door.get())) {
            return open(world, door.get());
        }
        world.doors.shut(door.get());
        return Effort.STEP;
    }

    static Effort open(World world, Point door) {
        if (!world.locks.isLocked(door)) {
            return new OpenDoor(door).perform(world);
        }
        if (world.village.terrain().at(door) == Tile.GATE
                || (FetchKey.isPossible(door, world) && world.kit.bonus(Item.Bonus.WARRANT) == 0)) {
            return world.tell.decline(
                    world.village.terrain().at(door) == Tile.GATE ? "gate.locked" : "key.wanted", new Slots());
        }
        if (world.kit.bonus(Item.Bonus.WARRANT) == 0) {
            return world.tell.refuse(world.clock.now().isBedtime() ? "door.night" : "door.locked");
        }
        world.tell.narrate("door.warrant");
        world.doors.unlock(door);
        return Effort.minutes(5).then(new OpenDoor(door));
    }
}
