package roguedetective.play.intrigue;

import roguedetective.grid.Point;
import roguedetective.play.values.Figure;
import roguedetective.play.values.Item;
import roguedetective.play.values.Sortie;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** The rules by which someone on the alert notices the detective: sight, light and noise. Distances are in columns. */
public record Watchfulness(World world, Point eye) {
    /** A furtive walker stops this often, in ticks, and for this long, and looks round at the end of it. */
    private static final int BETWEEN_LOOKS = 26;

    private static final int PAUSE = 4;
    private static final int BETWEEN_LOOKS_THERE = 12;
    private static final int UNDERFOOT = 3;
    private static final int EARSHOT = 8;

    public static Figure.Gait gait(PersonId who, World world) {
        Sortie sortie = world.intrigues.sortie(who).orElse(null);
        if (sortie == null || !sortie.purpose().isFurtive()) {
            return Figure.Gait.OPEN;
        }
        return switch (sortie.phase()) {
            case WAITING -> Figure.Gait.OPEN;
            case THERE -> Figure.Gait.LINGERING;
            case GOING ->
                (world.clock.tick() - sortie.since()) % BETWEEN_LOOKS >= BETWEEN_LOOKS - PAUSE
                        ? Figure.Gait.LOOKING_ROUND
                        : Figure.Gait.FURTIVE;
        };
    }

    static boolean looksRound(Sortie sortie, int now) {
        int period = sortie.phase() == Sortie.Phase.THERE ? BETWEEN_LOOKS_THERE : BETWEEN_LOOKS;
        return (now - sortie.since()) % period == period - 1;
    }

    boolean isHidden() {
        return world.fieldbook.isCrouched() && world.sights.isCover(world.detective.at());
    }

    /** Too near to be missed, whichever way they are facing. */
    boolean stumblesOn() {
        return !isHidden() && isInLine(UNDERFOOT);
    }

    /** Boots on stone. */
    boolean hears() {
        boolean ringing =
                world.village.terrain().at(world.detective.at()).isHard() && world.kit.bonus(Item.Bonus.STEALTH) == 0;
        return !world.fieldbook.isCrouched() && ringing && isWithin(EARSHOT);
    }

    /** If they look. A lamp or a lantern undoes the dark, and crouching halves the distance. */
    boolean sees() {
        Point at = world.detective.at();
        boolean lit = world.eyes.isLit(at.x(), at.y()) || world.kit.bonus(Item.Bonus.LIGHT) > 0;
        int range = switch (world.clock.now().light()) {
                    case DAY -> 22;
                    case DUSK -> lit ? 22 : 14;
                    case NIGHT -> lit ? 22 : 5;
                }
                - world.kit.bonus(Item.Bonus.STEALTH) / 2;
        return !isHidden() && isInLine(world.fieldbook.isCrouched() ? range / 2 + 1 : range);
    }

    /** Whether the detective can make out what goes on there: this near, or anywhere in sight with a spyglass. */
    boolean isObserved(int columns) {
        return world.eyes.sees(eye) && (isWithin(columns) || world.kit.bonus(Item.Bonus.SIGHT) > 0);
    }

    boolean isWithin(int columns) {
        return eye.apparentSquare(world.detective.at()) <= columns * columns;
    }

    private boolean isInLine(int columns) {
        return (isWithin(columns) || eye.stepsTo(world.detective.at()) <= 1) && world.eyes.isInLine(eye);
    }
}
