package roguedetective.terminal.paint;

/** How a cell is drawn. */
public record Style(Ink ink, Shade shade, boolean bold, boolean reverse) {
    public static final Style PLAIN = of(Ink.TEXT);
    public static final Style FAINT = of(Ink.FAINT);
    public static final Style FRAME = of(Ink.FRAME);
    public static final Style HEADING = of(Ink.HEADING).inBold();
    public static final Style KEY = of(Ink.KEY).inBold();
    public static final Style CHOSEN = PLAIN.reversed();

    /** The light that falls on it. */
    public enum Shade {
        NONE,
        DUSK,
        NIGHT,
        LAMP
    }

    public static Style of(Ink ink) {
        return new Style(ink, Shade.NONE, false, false);
    }

    public Style inBold() {
        return new Style(ink, shade, true, reverse);
    }

    public Style reversed() {
        return new Style(ink, shade, bold, true);
    }

    public Style shaded(Shade light) {
        return new Style(ink, light, bold, reverse);
    }

    /** A number that is the same for equal styles; {@link #PLAIN} is 0. */
    @SuppressWarnings("EnumOrdinal")
    public int code() {
        return ink.ordinal() << 4 | shade.ordinal() << 2 | (bold ? 2 : 0) | (reverse ? 1 : 0);
    }

    @SuppressWarnings("EnumOrdinal")
    public static Style decode(int code) {
        return new Style(Ink.values()[code >> 4], Shade.values()[code >> 2 & 3], (code & 2) != 0, (code & 1) != 0);
    }
}
