package roguedetective.scheme.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Rank;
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
 * All that the opening will tell. It is drawn in the same way whatever the trick, and a trick may only turn it down.
 *
 * @param signAt the quarter-hour at which the victim is last supposed to have been alive
 * @param doctor the doctor's hours
 * @param gathering where and when the occasion is
 */
public record Backdrop(
        List<Assumption> theory,
        Evening evening,
        Prop occasion,
        Stay gathering,
        Place found,
        Means means,
        Prop weapon,
        Optional<Prop> sign,
        int signAt,
        Span doctor) {
    private static final int QUARTERS = 20;
    private static final List<String> LONELY =
            List.of("villa", "villa", "villa", "church", "hall", "water", "churchyard", "wood");

    /** The theory holds whatever is to be false, and leaves out at most one of the others. Empty if no weapon suits. */
    public static Optional<Backdrop> draw(Village village, Props props, Rank rank, Assumption broken, Dice dice) {
        List<Assumption> theory = new ArrayList<>(List.of(Assumption.values()));
        if (rank != Rank.CONSTABLE && dice.percent(45)) {
            theory.remove(dice.pick(Lists.where(
                    List.of(Assumption.ALIVE, Assumption.PRESENT, Assumption.MEANT), each -> each != broken)));
        } else if (rank != Rank.SUPERINTENDENT) {
            theory.remove(dice.percent(50) ? Assumption.CLOCK : Assumption.FIGURE);
        }
        Prop occasion = dice.pick(props.on(Props.Shelf.OCCASIONS));
        Place venue = village.placeOfKind(occasion.suits("hall") ? "hall" : "church");
        Place found = village.placeOfKind(dice.pick(Lists.where(LONELY, kind -> !kind.equals(venue.kind()))));
        Means means = !theory.contains(Assumption.PRESENT)
                ? Means.BLADE
                : dice.pick(
                        found.isOutdoors()
                                ? List.of(Means.BLOW, Means.SHOT)
                                : List.of(Means.BLOW, Means.SHOT, Means.POISON, Means.POISON));
        Optional<Prop> weapons = dice.pickAny(
                props.on(Props.Shelf.WEAPONS),
                each -> each.sort().equals(English.key(means)) && each.suits(found.kind()));
        int signAt = dice.between(8, 9);
        Span doctor = new Span(signAt - 3, signAt + dice.between(3, 4));
        return weapons.map(weapon -> new Backdrop(
                dice.shuffled(theory),
                new Evening(dice.between(18, 19), QUARTERS),
                occasion,
                new Stay(venue.id(), new Span(signAt - dice.between(0, 2), doctor.to() + 1), Stay.Manner.OPEN),
                found,
                means,
                weapon,
                Optional.of(dice.pick(props.on(Props.Shelf.SIGNS))).filter(any -> theory.contains(Assumption.ALIVE)),
                signAt,
                doctor));
    }

    /** When the theory has it that the murder was done. */
    public Span seeming() {
        return new Span(sign.isPresent() ? signAt + 1 : signAt, doctor.to());
    }

    /** Whether the sign of life is a figure out of doors, and not something at the victim's house. */
    public boolean hasWalkingSign() {
        return sign.filter(prop -> prop.sort().equals("worn")).isPresent();
    }
}
