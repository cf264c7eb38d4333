package roguedetective.play;

import java.util.Optional;
import roguedetective.grid.Direction;
import roguedetective.grid.Point;
import roguedetective.village.Person;
import roguedetective.village.Tile;

/**
 * A step, or the obvious thing to do to what is in the way.
 *
 * @param excuseMe whether to change places with a villager rather than stop
 */
public record Step(Direction direction, boolean excuseMe) implements Action {
    public Step(Direction direction) {
        this(direction, false);
    }

    @Override
    public void perform(World world) {
        Point to = world.state.at.plus(direction);
        Tile tile = world.village.terrain().at(to);
        Optional<Foe> foe = world.foes.at(to);
        Optional<Person> person = world.villagers.at(to);
        if (foe.isPresent() && (foe.get().isHostile() || (!excuseMe && foe.get().mood != Foe.Mood.SUBDUED))) {
            world.foes.strike(foe.get());
        } else if (person.isPresent() && !excuseMe) {
            new Greet(person.get().id()).perform(world);
        } else if (to.equals(world.mystery.marks().body()) && !excuseMe && !world.state.searched.contains(to)) {
            new ExamineBody().perform(world);
        } else if (tile == Tile.FURNITURE) {
            Search.furniture(world, to);
        } else if (tile == Tile.DOOR && !world.doors.isOpen(to)) {
            UseDoor.open(world, to);
        } else if (tile.isPassable()) {
            person.ifPresent(other -> world.villagers.of(other.id()).at = world.state.at);
            foe.ifPresent(other -> other.at = world.state.at);
            world.state.at = to;
            if (!excuseMe) {
                world.kit.noticeWhatLiesHere();
            }
            world.spend(1);
        }
    }
}
