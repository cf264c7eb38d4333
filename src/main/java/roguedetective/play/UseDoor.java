package roguedetective.play;

import java.util.Optional;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;

/** Opens or shuts the door beside the detective. */
public record UseDoor() implements Action {
    @Override
    public void perform(World world) {
        Optional<Point> door = Lists.first(
                world.doors.beside(),
                point -> world.villagers.at(point).isEmpty()
                        && world.foes.at(point).isEmpty());
        if (door.isEmpty()) {
            world.refuse("door.none");
        } else if (world.state.openDoors.remove(door.get())) {
            world.spend(1);
        } else {
            open(world, door.get());
        }
    }

    static void open(World world, Point door) {
        if (world.doors.isLocked(door)) {
            if (world.kit.bonus(Item.Bonus.WARRANT) == 0) {
                world.refuse(world.clock().isBedtime() ? "door.night" : "door.locked");
                return;
            }
            world.narrate("door.warrant");
            world.state.unlockedDoors.add(door);
            world.spendMinutes(5);
        }
        world.state.openDoors.add(door);
        world.spend(1);
    }
}
