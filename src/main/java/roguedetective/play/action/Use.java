package roguedetective.play.action;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import roguedetective.casefile.truth.Source;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.actor.Chase;
import roguedetective.play.actor.Foe;
import roguedetective.play.talk.Treats;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Item;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** Does the obvious thing with an item: puts it on, takes it off, or uses it. Only what has been of use is used up. */
public record Use(Item item) implements Action {
    private static final int BANDAGE_HEALS = 8;

    @Override
    public Effort perform(World world) {
        if (world.kit.takeOff(item)) {
            world.tell.narrate("kit.off", Slots.of("thing", item));
            return Effort.STEP;
        }
        if (!world.kit.has(item)) {
            return Effort.NONE;
        }
        return switch (item.effect()) {
            case NONE ->
                item.slot() == Item.Slot.NONE
                        ? world.tell.decline(
                                "kit.atWork", Slots.of("thing", item).and("about", item.about()))
                        : wear(world);
            case WHISTLE -> whistle(world);
            case BONE -> throwBone(world);
            case BANDAGE -> bandage(world);
            case PLASTER -> takeCast(world);
            case FLASK -> offer(world, Treats::flask);
            case CAKE -> offer(world, Treats::cake);
        };
    }

    private Effort wear(World world) {
        world.kit.putOn(item);
        world.tell.narrate(item.isClothing() ? "kit.on" : "kit.ready", Slots.of("thing", item));
        return Effort.STEP;
    }

    /** Above ground it brings the constable, and nothing stays to meet him. */
    private static Effort whistle(World world) {
        if (world.inquest.isChase()) {
            return Chase.lose(world);
        }
        Point here = world.detective.at();
        if (world.isBelow()) {
            world.tell.narrate("use.whistle.below");
            world.foes.scare(here, world.clock.tick() + 3 * GameTime.MINUTE, kind -> !kind.animal());
            return Effort.STEP;
        }
        world.fieldbook.setCrouched(false);
        world.tell.narrate(
                world.foes.scare(here, world.clock.tick() + 30 * GameTime.MINUTE, kind -> true)
                        ? "use.whistle"
                        : "use.whistle.idle");
        return Effort.minutes(5);
    }

    private Effort throwBone(World world) {
        List<Foe> hungry = Lists.where(world.foes.all(), foe -> foe.kind().animal() && world.eyes.notices(foe));
        if (hungry.isEmpty()) {
            return world.tell.refuse("use.noAnimal");
        }
        world.kit.part(item);
        hungry.forEach(foe -> foe.feel(Foe.Mood.EATING, world.clock.tick() + 2 * GameTime.HOUR));
        world.tell.narrate("use.bone", hungry.get(0).slots());
        return Effort.STEP;
    }

    private Effort bandage(World world) {
        if (world.health.points() == world.health.most()) {
            return world.tell.refuse("use.unhurt");
        }
        world.kit.part(item);
        world.health.mend(BANDAGE_HEALS);
        world.tell.narrate("use.bandage");
        return Effort.minutes(1);
    }

    private Effort takeCast(World world) {
        Point here = world.detective.at();
        if (!Lists.any(world.view.senses().prints(), print -> print.stepsTo(here) <= 2)
                && !(world.notebook.hasSearched(world.body()) && world.body().stepsTo(here) <= 2)) {
            return world.tell.refuse("use.noPrints");
        }
        world.kit.part(item);
        List<Integer> shown = world.clues.where(clue -> clue.source() instanceof Source.Plaster);
        world.tell.narrate(shown.isEmpty() ? "use.plaster.blank" : "use.plaster");
        shown.forEach(world.clues::learn);
        return Effort.minutes(20);
    }

    private Effort offer(World world, BiFunction<World, PersonId, Effort> treat) {
        Optional<PersonId> guest = Treats.guest(world);
        if (guest.isEmpty()) {
            return world.tell.refuse("use.nobody");
        }
        world.kit.part(item);
        return treat.apply(world, guest.get());
    }
}
