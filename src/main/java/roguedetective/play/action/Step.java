package roguedetective.play.action;

import java.util.Optional;
import roguedetective.casefile.Exhibit;
import roguedetective.content.Slots;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.actor.Foe;
import roguedetective.play.actor.Strike;
import roguedetective.play.actor.Villager;
import roguedetective.play.known.Caution;
import roguedetective.play.known.View;
import roguedetective.play.talk.Greet;
import roguedetective.play.values.Figure;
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
public record Step(Direction direction, boolean excuseMe, Pace pace) implements Action {
    /** How it is taken. */
    public enum Pace {
        USUAL,
        ON_FOOT,
        CREEPING
    }

    public Step(Direction direction, boolean excuseMe) {
        this(direction, excuseMe, Pace.USUAL);
    }

    public Step at(Pace other) {
        return new Step(direction, excuseMe, other);
    }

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
        Optional<Exhibit> exhibit = excuseMe
                ? Optional.empty()
                : Lists.first(
                        world.sights.thingsInSight(),
                        each -> each.at().equals(to) && !world.notebook.hasLookedAt(each.thing()));
        if (exhibit.isPresent()) {
            return new LookAt(exhibit.get()).perform(world);
        }
        if (tile == Tile.FURNITURE) {
            return Search.furniture(world, to);
        }
        if ((tile == Tile.DOOR || tile == Tile.GATE) && !world.locks.isPassable(to)) {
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
        // Someone who has crouched goes on creeping for as long as there is anyone to creep up on.
        boolean creeps = pace == Pace.CREEPING
                || (!excuseMe
                        && world.fieldbook.isCrouched()
                        && Lists.any(world.view.senses().peopleInSight(), Figure::isFurtive));
        int ticks = creeps ? 2 : world.footways.cost(from, to, pace == Pace.USUAL);
        world.fieldbook.setCrouched(creeps);
        world.detective.moveTo(to);
        world.eyes.blink();
        return Effort.ticks(ticks);
    }

    @Override
    public Optional<Caution> caution(View view) {
        return view.village().terrain().at(view.at().plus(direction)) == Tile.FURNITURE
                ? Caution.beforeSearchingHere(view)
                : Optional.empty();
    }
}
