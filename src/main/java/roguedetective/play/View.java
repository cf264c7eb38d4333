package roguedetective.play;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.deduction.Rank;
import roguedetective.deduction.Solver;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Finding;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Cellars;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.Village;

/** What the detective knows: all that a screen, a script or the bot may see of a case still open. */
public final class View {
    /** Someone in sight. */
    public record Figure(Person person, Point at) {}

    /** A foe in sight. */
    public record Menace(String name, String glyph, Point at, String manner, boolean hostile) {}

    public static final int TALKING_DISTANCE = 3;

    private final World world;

    View(World world) {
        this.world = world;
    }

    public Village village() {
        return world.village;
    }

    public Assets assets() {
        return world.assets;
    }

    public String seed() {
        return world.mystery.seed();
    }

    public Rank rank() {
        return world.mystery.rank();
    }

    public int edition() {
        return world.mystery.edition();
    }

    public Setup setup() {
        return world.state.setup;
    }

    public Clock clock() {
        return world.clock();
    }

    public Clock inquest() {
        return world.inquest();
    }

    public boolean isOver() {
        return world.isOver();
    }

    /** The verdict is in, and the killer is on the run. */
    public boolean isChase() {
        return world.state.chase;
    }

    public Point at() {
        return world.state.at;
    }

    public boolean isBelow() {
        return world.isBelow();
    }

    public Place place() {
        return world.village.placeAt(at());
    }

    /** Where the detective is, to the room. */
    public String whereabouts() {
        return isBelow()
                ? "Under " + place().name()
                : place().title()
                        + world.village
                                .roomAt(at())
                                .map(room -> ", " + room.name())
                                .orElse("");
    }

    public Point body() {
        return world.mystery.marks().body();
    }

    /** Where the murder was done, as far as the detective knows. */
    public Place scene() {
        return world.village.place(casebook().facts(Finding.Struggle.class).stream()
                .map(Finding.Struggle::place)
                .findFirst()
                .orElse(world.mystery.crime().bodyFound()));
    }

    /** The killer's prints, which make sense only once the body has been examined. */
    public List<Point> prints() {
        return hasSearched(body()) ? world.mystery.marks().prints() : List.of();
    }

    public boolean sees(int x, int y) {
        return world.eyes.sees(x, y);
    }

    public boolean isLit(int x, int y) {
        return world.eyes.isLit(x, y);
    }

    public boolean isIndoors(int x, int y) {
        return world.eyes.isIndoors(x, y);
    }

    public boolean hasSeen(int x, int y) {
        return world.eyes.hasSeen(x, y);
    }

    public boolean isOpen(Point door) {
        return world.state.openDoors.contains(door);
    }

    public boolean isAtLockedDoor() {
        return Lists.any(world.doors.beside(), world.doors::isLocked);
    }

    /** The nearest stairs seen on this level. */
    public Optional<Point> knownStairs() {
        Cellars cellars = world.village.cellars();
        List<Point> known = Lists.where(
                Lists.map(cellars.stairs(), stair -> isBelow() ? cellars.across(stair.head()) : stair.head()),
                point -> hasSeen(point.x(), point.y()));
        return known.isEmpty() ? Optional.empty() : Optional.of(Lists.least(known, at()::stepsTo));
    }

    public boolean hasSearched(Point point) {
        return world.state.searched.contains(point);
    }

    /** Nearest first. */
    public List<Figure> peopleInSight() {
        List<Figure> figures = new ArrayList<>();
        for (Person person : world.village.people()) {
            Point at = world.villagers.of(person.id()).at;
            if (world.villagers.isAbout(person) && world.eyes.sees(at)) {
                figures.add(new Figure(person, at));
            }
        }
        figures.sort(Comparator.comparingInt(figure -> figure.at.stepsTo(at())));
        return figures;
    }

    public boolean canTalkTo(PersonId person) {
        return Talk.isWithinReach(world, person);
    }

    public List<Menace> foesInSight() {
        List<Menace> menaces = Lists.map(
                Lists.where(world.state.foes, world.eyes::notices),
                foe -> new Menace(foe.kind.name(), foe.kind.glyph(), foe.at, English.words(foe.mood), foe.isHostile()));
        menaces.sort(Comparator.comparingInt(menace -> menace.at.stepsTo(at())));
        return menaces;
    }

    public List<Item.Lying> itemsInSight() {
        return Lists.where(world.state.lying, lying -> world.eyes.sees(lying.at()));
    }

    /** Anyone in the village could tell you this. */
    public Place usualPlace(PersonId person) {
        return world.village.place(world.villagers.usualPlace(world.village.person(person)));
    }

    public Casebook casebook() {
        return world.casebook;
    }

    /** It reasons from what it is given, and knows only where the body lay. */
    public Solver solver() {
        return world.mystery.solver();
    }

    public List<Lead> leads() {
        return Leads.open(this);
    }

    /** The body first, then the urgent ones, and then the nearest. */
    public List<Lead> leadsByDistance() {
        List<Lead> leads = leads();
        leads.sort(Comparator.<Lead, Boolean>comparing(lead -> !lead.urgent())
                .thenComparingInt(lead -> lead.errand() instanceof Errand.ViewBody
                        ? -1
                        : lead.near().stepsTo(above())));
        return leads;
    }

    /** The detective's spot, or the ground over it. */
    public Point above() {
        return isBelow() ? world.village.cellars().across(at()) : at();
    }

    /** Where the nearest side passage not yet followed ends, for a player who cannot see it branch off. */
    public Optional<Point> unseenVault() {
        List<Point> ends = Lists.where(
                Lists.map(world.village.cellars().vaults(), Rect::centre),
                end -> isBelow() && !hasSeen(end.x(), end.y()));
        return ends.isEmpty() ? Optional.empty() : Optional.of(Lists.least(ends, at()::stepsTo));
    }

    /** The questions worth putting to this person as a matter of course. */
    public List<Topic> statement(Person person) {
        return switch (person.role()) {
            case SUSPECT -> Topic.General.STATEMENT;
            case DOCTOR, VICTIM -> List.of(Topic.General.VICTIM);
            case CONSTABLE ->
                List.<Topic>of(Topic.General.VICTIM, Topic.General.SEEN, Topic.General.GOSSIP)
                        .subList(0, rank().isAtLeast(Rank.INSPECTOR) ? 3 : 2);
        };
    }

    /** Those of them not yet put, or all again if there are none. */
    public List<Topic> statementToTake(Person person) {
        List<Topic> fresh = Lists.where(statement(person), topic -> !hasAsked(person.id(), topic));
        return fresh.isEmpty() ? statement(person) : fresh;
    }

    /** Whether the detective has reason to know of a way down. */
    public boolean knowsOfTheTunnel() {
        return knownStairs().isPresent()
                || Lists.any(casebook().facts(Finding.Trail.class), trail -> trail.kind() == Finding.Trail.Kind.CHALK);
    }

    public boolean hasAsked(PersonId person, Topic topic) {
        return world.state.asked.contains(Ask.memo(person, topic));
    }

    /** Minutes until this person will talk again. */
    public int sulk(PersonId person) {
        return Math.max(
                0, (world.villagers.of(person).sulksUntil - world.state.tick + Clock.MINUTE - 1) / Clock.MINUTE);
    }

    public int patience(PersonId person) {
        return Talk.patience(world, person);
    }

    public Mark mark(Annotate.Subject subject) {
        return world.state.marks.getOrDefault(subject.key(), Mark.NONE);
    }

    public String note(Annotate.Subject subject) {
        return world.state.notes.getOrDefault(subject.key(), "");
    }

    /** In the guided case they are free, and not counted. */
    public int hintsTaken() {
        return setup().mode() == Setup.Mode.GUIDED
                ? 0
                : world.state.hints.values().stream()
                        .mapToInt(Integer::intValue)
                        .sum();
    }

    public int blowsStruck() {
        return world.state.blowsStruck;
    }

    public List<Event> log() {
        return Collections.unmodifiableList(world.state.log);
    }

    public Detective detective() {
        Progress state = world.state;
        return new Detective(
                state.health, state.maxHealth, state.standing, List.copyOf(state.carried), List.copyOf(state.worn));
    }

    public int attack() {
        return world.kit.attack();
    }

    public int defence() {
        return world.kit.defence();
    }

    World world() {
        return world;
    }
}
