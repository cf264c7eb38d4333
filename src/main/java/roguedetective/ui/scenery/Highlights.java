package roguedetective.ui.scenery;

import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;

/** How what is not scenery stands out from it. */
public final class Highlights {
    public static final Style CLUE = Style.of(Ink.CLUE).inBold();
    public static final Style ITEM = Style.of(Ink.ITEM).inBold();
    public static final Style UNEXAMINED = Style.KEY;
    public static final Style EXAMINED = Style.of(Ink.WOOD);
    public static final Style FOE = Style.of(Ink.FOE).inBold();

    private Highlights() {}
}
