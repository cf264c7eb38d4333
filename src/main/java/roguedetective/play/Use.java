package roguedetective.play;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import roguedetective.content.Slots;
import roguedetective.evidence.Background;
import roguedetective.grid.Lists;
import roguedetective.mystery.Source;

/** Does the obvious thing with an item: puts it on, takes it off, or uses it. */
public record Use(Item item) implements Action {
    private static final int BANDAGE_HEALS = 8;

    @Override
    public void perform(World world) {
        Progress state = world.state;
        if (state.worn.remove(item)) {
            state.carried.add(item);
            world.narrate("kit.off", Slots.of("thing", item));
            world.spend(1);
        } else if (state.carried.contains(item) && use(world) && item.effect() != Item.Effect.WHISTLE) {
            state.carried.remove(item);
        }
    }

    /** False if there was nothing to use it on. */
    private boolean use(World world) {
        return switch (item.effect()) {
            case NONE -> wear(world);
            case WHISTLE -> world.foes.whistle();
            case BONE -> world.foes.throwBone();
            case BANDAGE -> bandage(world);
            case PLASTER -> takeCast(world);
            case FLASK -> withSuspect(world, talk -> loosenTongue(world, talk));
            case CAKE ->
                withSuspect(world, talk -> {
                    talk.mollify();
                    world.standing.gain(2);
                    world.narrate("use.cake", Slots.of("who", talk.person));
                    talk.spend(10);
                });
        };
    }

    private boolean wear(World world) {
        Lists.first(world.state.worn, each -> each.slot() == item.slot()).ifPresent(old -> {
            world.state.worn.remove(old);
            world.state.carried.add(old);
        });
        world.state.worn.add(item);
        world.narrate(item.isClothing() ? "kit.on" : "kit.ready", Slots.of("thing", item));
        world.spend(1);
        return true;
    }

    private static boolean bandage(World world) {
        Progress state = world.state;
        if (state.health == state.maxHealth) {
            world.refuse("use.unhurt");
            return false;
        }
        state.health = Math.min(state.maxHealth, state.health + BANDAGE_HEALS);
        world.narrate("use.bandage");
        world.spendMinutes(1);
        return true;
    }

    private static boolean takeCast(World world) {
        View view = new View(world);
        if (!Lists.any(view.prints(), print -> print.stepsTo(view.at()) <= 2)
                && !(view.hasSearched(view.body()) && view.body().stepsTo(view.at()) <= 2)) {
            world.refuse("use.noPrints");
            return false;
        }
        List<Integer> shown = world.clues(clue -> clue.source() instanceof Source.Plaster);
        world.narrate(shown.isEmpty() ? "use.plaster.blank" : "use.plaster");
        shown.forEach(world::learn);
        world.spendMinutes(20);
        return true;
    }

    /** Drink brings out everything but a secret, and with it whether there is one. */
    private static void loosenTongue(World world, Talk talk) {
        talk.mollify();
        world.narrate("use.flask", Slots.of("who", talk.person));
        for (Topic topic : Topic.General.values()) {
            world.state.asked.add(Ask.memo(talk.person.id(), topic));
        }
        Lists.where(talk.clues(clue -> !(clue.fact() instanceof Background.Access)), index -> !world.knows(index))
                .forEach(world::learn);
        boolean hiding = !talk.walker.broken
                && Lists.any(world.mystery.lies(), lie -> lie.witness().equals(talk.person.id()));
        world.narrate(hiding ? "use.flask.hiding" : "use.flask.open", Slots.of("who", talk.person));
        talk.spend(5);
    }

    private static boolean withSuspect(World world, Consumer<Talk> deed) {
        Optional<View.Figure> near = Lists.first(
                new View(world).peopleInSight(),
                figure -> figure.person().isSuspect()
                        && Talk.isWithinReach(world, figure.person().id()));
        near.flatMap(figure -> Talk.approach(world, figure.person().id()))
                .ifPresentOrElse(deed, () -> world.refuse("use.nobody"));
        return near.isPresent();
    }
}
