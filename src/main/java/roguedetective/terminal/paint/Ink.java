package roguedetective.terminal.paint;

/** What something is, for the purpose of colouring it. A theme says what each looks like. */
public enum Ink {
    TEXT,
    FAINT,
    FRAME,
    HEADING,
    KEY,
    SPEECH,
    WARNING,
    GOOD,
    PLAYER,
    SUSPECT,
    OFFICIAL,
    FOE,
    CLUE,
    ITEM,
    GRASS,
    TREE,
    FLOWERS,
    CROP,
    ROAD,
    WATER,
    WALL,
    WINDOW,
    WOOD,
    CLOTH,
    STONE,
    FIRE;

    /** An unknown name, as a save made with other assets may hold, is drawn as text. */
    public static Ink named(String name) {
        for (Ink ink : values()) {
            if (ink.name().equalsIgnoreCase(name)) {
                return ink;
            }
        }
        return TEXT;
    }
}
