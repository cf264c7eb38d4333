package roguedetective.play.actor;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.grid.Point;
import roguedetective.play.intrigue.FigureMind;
import roguedetective.play.values.GameTime;
import roguedetective.play.world.Action;
import roguedetective.play.world.World;

/** Something that will fight. */
public final class Foe extends Walker implements Fighter {
    private static final int SEARCH_TICKS = 8 * GameTime.MINUTE;

    /** What it is doing. */
    public enum Mood {
        DOZING,
        CHASING,
        SEARCHING,
        FLEEING,
        EATING,
        SUBDUED,
        STALKING
    }

    private final FoeKind kind;
    private final Point post;
    private int health;
    private Mood mood = Mood.DOZING;
    private int until;
    private Point scent;

    public Foe(FoeKind kind, Point at, Point post, int health) {
        super(at);
        this.kind = kind;
        this.post = post;
        this.health = health;
        scent = at;
    }

    public static Foe posted(FoeKind kind, Point at) {
        return new Foe(kind, at, at, kind.health());
    }

    public FoeKind kind() {
        return kind;
    }

    /** Where it rests, or for a killer where it is running to. */
    public Point post() {
        return post;
    }

    public int health() {
        return health;
    }

    void recover() {
        health = kind.health();
    }

    public Mood mood() {
        return mood;
    }

    /** When its present mood wears off. */
    public int until() {
        return until;
    }

    public void feel(Mood next, int untilTick) {
        mood = next;
        until = untilTick;
    }

    public boolean isHostile() {
        return mood == Mood.CHASING;
    }

    /** Where it last knew the detective to be. */
    public Point scent() {
        return scent;
    }

    public void smell(Point cell) {
        scent = cell;
    }

    void searchAt(Point cell, int now) {
        scent = cell;
        feel(Mood.SEARCHING, now + SEARCH_TICKS);
    }

    @Override
    Optional<Action> choose(World world) {
        return kind.isAmbusher() && world.hasFieldwork()
                ? new FigureMind(world, this).decide()
                : new FoeMind(world, this).decide();
    }

    @Override
    public int swing(World world) {
        return world.dice().between(0, kind.attack());
    }

    @Override
    public int defence(World world) {
        return kind.defence();
    }

    @Override
    public void suffer(int damage, Fighter from, World world) {
        health -= damage;
        if (health > 0) {
            world.tell.narrate(damage == 0 ? "fight.miss" : "fight.hit", slots());
            if (mood == Mood.STALKING) {
                feel(Mood.FLEEING, world.clock.tick());
            } else if (mood != Mood.FLEEING) {
                feel(Mood.CHASING, 0);
            }
        } else if (kind.isKiller()) {
            world.tell.narrate("fight.collared", slots());
            Chase.end(world, true);
        } else if (kind.animal() || kind.isAmbusher()) {
            if (world.hasFieldwork() && kind.isAmbusher()) {
                world.tell.recount("figure.gone", slots());
            } else {
                world.tell.narrate(kind.animal() ? "fight.routed" : "fight.slipsAway", slots());
            }
            world.foes.remove(this);
        } else {
            giveIn(world);
        }
        world.foes.hear(at(), world.clock.tick());
    }

    /** He is abroad at night, and knows whose story will not hold; not which of them did it. */
    private void giveIn(World world) {
        feel(Mood.SUBDUED, 0);
        world.tell.narrate("fight.subdued", slots());
        world.standing.gain(1);
        world.dice()
                .pickAny(
                        world.clues.liars(),
                        liar -> !world.villagers.of(liar).temper().isBroken())
                .ifPresent(liar -> world.tell.news("fight.tip", slots().and("who", world.village.person(liar))));
    }

    @Override
    public Slots slots() {
        return Slots.of("foe", kind).and("hit", kind.hit());
    }
}
