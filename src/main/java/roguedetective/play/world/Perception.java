package roguedetective.play.world;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import roguedetective.content.English;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.play.actor.Foe;
import roguedetective.play.actor.Villager;
import roguedetective.play.intrigue.Watchfulness;
import roguedetective.play.known.Senses;
import roguedetective.play.values.Figure;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Item;
import roguedetective.play.values.Menace;
import roguedetective.play.values.Regard;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;

/** Lets through to the view as much of the world as the detective could tell. */
final class Perception implements Senses {
    private static final int TALKING_DISTANCE = 3;
    /** A stranger is looked for wherever their trade would have them in the middle of the morning. */
    private static final int WORKING_HOURS = 10 * 60;

    private final World world;

    Perception(World world) {
        this.world = world;
    }

    @Override
    public Point at() {
        return world.detective.at();
    }

    @Override
    public boolean sees(int x, int y) {
        return world.eyes.sees(x, y);
    }

    @Override
    public boolean hasSeen(int x, int y) {
        return world.eyes.hasSeen(x, y);
    }

    @Override
    public boolean isLit(int x, int y) {
        return world.eyes.isLit(x, y);
    }

    @Override
    public boolean isIndoors(int x, int y) {
        return world.eyes.isIndoors(x, y);
    }

    @Override
    public List<Figure> peopleInSight() {
        List<Figure> figures = new ArrayList<>();
        for (Villager villager : world.villagers.all()) {
            if (world.villagers.isRecognisable(villager.id()) && world.eyes.sees(villager.at())) {
                figures.add(new Figure(
                        world.village.person(villager.id()), villager.at(), Watchfulness.gait(villager.id(), world)));
            }
        }
        figures.sort(Comparator.comparingInt(figure -> figure.at().stepsTo(at())));
        return figures;
    }

    @Override
    public List<Menace> foesInSight() {
        List<Menace> menaces = Lists.map(
                Lists.where(world.foes.all(), world.eyes::notices),
                foe -> new Menace(
                        foe.kind().name(),
                        foe.kind().glyph(),
                        foe.at(),
                        English.words(foe.mood()) + wounds(foe),
                        foe.isHostile(),
                        foe.mood() == Foe.Mood.SUBDUED));
        menaces.sort(Comparator.comparingInt(menace -> menace.at().stepsTo(at())));
        return menaces;
    }

    private String wounds(Foe foe) {
        return !world.hasFieldwork() || foe.health() == foe.kind().health()
                ? ""
                : foe.health() * 2 > foe.kind().health() ? ", hurt" : ", badly hurt";
    }

    @Override
    public List<Item.Lying> itemsInSight() {
        return Lists.where(world.kit.lying(), lying -> world.eyes.sees(lying.at()));
    }

    @Override
    public List<Point> prints() {
        return world.notebook.hasSearched(world.body()) ? world.file.prints() : List.of();
    }

    @Override
    public boolean isLocked(Point door) {
        return door.stepsTo(at()) <= 1 && world.locks.isLocked(door);
    }

    @Override
    public boolean isOccupied(Point cell) {
        return cell.stepsTo(at()) <= 1 && world.isOccupied(cell);
    }

    @Override
    public Optional<Point> fugitive() {
        return Lists.first(world.foes.all(), foe -> foe.kind().isKiller() && world.inquest.isChase())
                .map(Foe::at);
    }

    @Override
    public boolean isAbout(PersonId person) {
        return world.villagers.isAbout(person);
    }

    @Override
    public boolean canTalkTo(PersonId person) {
        Point there = world.villagers.of(person).at();
        return world.villagers.isRecognisable(person)
                && there.stepsTo(at()) <= TALKING_DISTANCE
                && world.eyes.sees(there);
    }

    @Override
    public boolean isWaiting(PersonId person) {
        return world.villagers.of(person).waitsUntil() > world.clock.tick() + 1;
    }

    @Override
    public int sulk(PersonId person) {
        return Math.max(
                0,
                (world.villagers.of(person).temper().sulksUntil() - world.clock.tick() + GameTime.MINUTE - 1)
                        / GameTime.MINUTE);
    }

    @Override
    public Regard regard(PersonId person) {
        return world.feelings.regard(person);
    }

    @Override
    public int patience(PersonId person) {
        return world.villagers.of(person).temper().patience(world.kit.bonus(Item.Bonus.PATIENCE));
    }

    @Override
    public Place usualPlace(PersonId person) {
        Person known = world.village.person(person);
        return world.village.place(world.fieldbook
                .heading(person, world.clock.tick())
                .orElseGet(() -> world.sights.knowsHabitsOf(person)
                        ? world.villagers.usualPlace(person)
                        : known.usualPlace(WORKING_HOURS)));
    }

    @Override
    public Paths paths() {
        return world.footways.paths();
    }
}
