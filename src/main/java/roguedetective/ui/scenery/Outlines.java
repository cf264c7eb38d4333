package roguedetective.ui.scenery;

import roguedetective.casefile.Exhibit;
import roguedetective.play.values.Spoor;

/** How the things that can be looked at, and the marks on the ground, are drawn. */
public final class Outlines {
    private Outlines() {}

    public static char of(Exhibit exhibit, boolean unicode) {
        return switch (exhibit.shape().orElse(Exhibit.Outline.ODDMENT)) {
            case ANIMAL -> 'a';
            case LADDER -> unicode ? '╫' : '?';
            case BOAT -> unicode ? '∪' : '?';
            case CLOCK -> unicode ? 'Ω' : '?';
            case CART -> unicode ? '¤' : '?';
            case SEAT -> unicode ? '╥' : '?';
            case GATE -> unicode ? '╬' : '?';
            case GAP -> unicode ? '¬' : '?';
            case PATCH -> unicode ? '∴' : '?';
            case COAT -> unicode ? 'Γ' : '?';
            case WINDOW -> unicode ? '□' : '?';
            case ODDMENT -> '?';
        };
    }

    public static char of(Spoor spoor, boolean unicode) {
        return switch (spoor.tread()) {
            case FEET -> unicode ? '÷' : '`';
            case WHEELS -> unicode ? '≈' : '~';
            case DROPS -> unicode ? '•' : 'o';
        };
    }
}
