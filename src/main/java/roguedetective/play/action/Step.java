package roguedetective.play.action;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.grid.Direction;
import roguedetective.grid.Point;
import roguedetective.play.actor.Foe;
import roguedetective.play.actor.Move;
import roguedetective.play.actor.Strike;
import roguedetective.play.actor.Villager;
import roguedetective.play.known.Caution;
import roguedetective.play.known.View;
import roguedetective.play.talk.Greet;
import roguedetective.play.values.Item;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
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
    public Effort perform(World world) {
        Point from = world.detective.at();
        Point to = from.plus(direction);
        Tile tile = world.village.terrain().at(to);
        Optional<Foe> foe = world.foes.at(to);
        Optional<Villager> villager = world.villagers.at(to);
        if (foe.isPresent() && (foe.get().isHostile() || (!excuseMe && foe.get().mood() != Foe.Mood.SUBDUED))) {
            return new Strike(world.detective, foe.get()).perform(world);
        }
        if (villager.isPresent() && !excuseMe) {
            return new Greet(villager.get().id()).perform(world);
        }
        if (to.equals(world.body()) && !excuseMe && !world.notebook.hasSearched(to)) {
            return new ExamineBody().perform(world);
        }
        if (tile == Tile.FURNITURE) {
            return Search.furniture(world, to);
        }
        if (tile == Tile.DOOR && !world.locks.isPassable(to)) {
            return UseDoor.open(world, to);
        }
        if (!tile.isPassable()) {
            return Effort.NONE;
        }
        villager.ifPresent(other -> other.moveTo(from));
        foe.ifPresent(other -> other.moveTo(from));
        for (Item.Lying lying : world.kit.lying()) {
            if (!excuseMe && lying.at().equals(to)) {
                world.tell.narrate("kit.here", Slots.of("thing", lying.item()));
            }
        }
        return new Move(world.detective, to).perform(world);
    }

    @Override
    public Optional<Caution> caution(View view) {
        return view.village().terrain().at(view.at().plus(direction)) == Tile.FURNITURE
                ? Caution.beforeSearchingHere(view)
                : Optional.empty();
    }
}
