package roguedetective.scheme.stock;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import roguedetective.content.English;
import roguedetective.evening.Stay;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Means;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Place;
import roguedetective.village.Village;

/**
 * All that the opening will tell. It follows from the theory, whatever the trick, and a trick may only turn it down.
 *
 * @param gathering where and when the occasion is
 * @param signAt the quarter-hour at which the victim is last supposed to have been alive
 * @param doctor the doctor's hours
 * @param nearMiss the earlier attempt on someone else's life
 * @param hostsVictim whether it is the victim whose call the theory's clock timed
 */
public record Backdrop(
        List<Assumption> theory,
        Hook hook,
        Evening evening,
        Prop occasion,
        Stay gathering,
        Place found,
        boolean locked,
        Means means,
        Prop weapon,
        Optional<Prop> sign,
        int signAt,
        Span doctor,
        Optional<Prop> nearMiss,
        boolean hostsVictim) {
    /** The sort of mystery that it seems to be. */
    public enum Hook {
        NEAR_MISS,
        LOCKED_ROOM,
        DINNER,
        OUT_OF_DOORS,
        ALIBIS
    }

    private static final int QUARTERS = 20;
    private static final List<String> INDOORS = List.of("villa", "villa", "villa", "church", "hall");
    private static final List<String> OUTDOORS = List.of("water", "churchyard", "wood");

    /** Empty if no weapon suits. */
    public static Optional<Backdrop> draw(
            Village village, Props props, List<Assumption> theory, Prop occasion, Dice dice) {
        Place venue = village.placeOfKind(occasion.suits("hall") ? "hall" : "church");
        Place villa = village.placeOfKind("villa");
        boolean dinner = suits(Means.POISON, theory, villa) && dice.percent(55);
        boolean outdoors = !dinner && !theory.contains(Assumption.INSIDE) && dice.percent(45);
        Place found = dinner
                ? villa
                : village.placeOfKind(dice.pick(Lists.where(
                        outdoors ? OUTDOORS : INDOORS,
                        kind -> !kind.equals(venue.kind())
                                && !(kind.equals("villa") && theory.contains(Assumption.ESCAPED)))));
        Means means = dinner
                ? Means.POISON
                : dice.pick(Lists.where(
                        List.of(Means.values()),
                        each -> suits(each, theory, found) && (each != Means.POISON || !found.equals(villa))));
        boolean locked = !outdoors && !dinner && !theory.contains(Assumption.UNMOVED) && dice.percent(55);
        Hook hook = theory.contains(Assumption.ESCAPED)
                ? Hook.NEAR_MISS
                : locked ? Hook.LOCKED_ROOM : dinner ? Hook.DINNER : outdoors ? Hook.OUT_OF_DOORS : Hook.ALIBIS;
        int signAt = dice.between(8, 9);
        boolean alarm = theory.contains(Assumption.LIFELESS);
        Span doctor = new Span(signAt - 3, signAt + (alarm ? 6 : dice.between(3, 4)));
        Stay gathering = new Stay(
                venue.id(),
                new Span(signAt - dice.between(0, 2), alarm ? signAt + 3 : doctor.to() + 1),
                Stay.Manner.OPEN);
        return dice.pickAny(
                        props.on(Props.Shelf.WEAPONS),
                        each -> each.sort().equals(English.key(means)) && each.suits(found.kind()))
                .map(weapon -> new Backdrop(
                        theory,
                        hook,
                        new Evening(dice.between(18, 19), QUARTERS),
                        occasion,
                        gathering,
                        found,
                        hook == Hook.LOCKED_ROOM,
                        means,
                        weapon,
                        dice.pickAny(
                                props.on(Props.Shelf.SIGNS),
                                sign -> theory.contains(Assumption.ALIVE) && sign.becomes(village.victim(), village)),
                        signAt,
                        doctor,
                        dice.pickAny(
                                props.on(Props.Shelf.TELLTALES),
                                each -> hook == Hook.NEAR_MISS && each.doubts(Assumption.ESCAPED)),
                        theory.contains(Assumption.CLOCK)
                                && !theory.contains(Assumption.ALIVE)
                                && !theory.contains(Assumption.WOUND)
                                && dice.percent(65)));
    }

    /** An assumption is listed only if it could be false: a blade cannot be left to work, nor a shot fired with help at hand. */
    private static boolean suits(Means means, List<Assumption> theory, Place found) {
        return switch (means) {
            case BLOW -> true;
            case BLADE -> !theory.contains(Assumption.PRESENT);
            case SHOT -> !theory.contains(Assumption.LIFELESS);
            case POISON ->
                !found.isOutdoors()
                        && Collections.disjoint(
                                theory, List.of(Assumption.INSIDE, Assumption.WOUND, Assumption.ESCAPED));
        };
    }

    public boolean lists(Assumption assumption) {
        return theory.contains(assumption);
    }

    /** When the wound was made, if the theory speaks of that. */
    public int struckAt() {
        return signAt + 2;
    }

    /** When the alarm was raised, if the theory speaks of that. */
    public int alarmAt() {
        return signAt + 4;
    }

    /** When the theory has it that the murder was done. */
    public Span seeming() {
        return lists(Assumption.WOUND)
                ? Span.at(struckAt())
                : new Span(
                        sign.isPresent() || hostsVictim ? signAt + 1 : signAt,
                        lists(Assumption.LIFELESS) ? alarmAt() - 1 : doctor.to());
    }

    /** Whether the sign of life is a figure out of doors, and not something at the victim's house. */
    public boolean hasWalkingSign() {
        return sign.filter(prop -> prop.sort().equals("worn")).isPresent();
    }

    /** The time that an alibi must be for, to satisfy the theory. Nobody's is for just a moment. */
    public Span covering() {
        return lists(Assumption.WOUND) ? new Span(struckAt() - 1, struckAt() + 1) : seeming();
    }

    /** When the clock has it that the victim called, if it was the victim. */
    public Span lastCall() {
        return new Span(signAt - 1, signAt);
    }
}
