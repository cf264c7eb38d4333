package roguedetective.village;

import java.util.Arrays;

/** What a cell of ground is. The code is how it is spelled in a save. */
public enum Tile {
    GRASS(' ', true, false),
    TUFT('"', true, false),
    LAWN(',', true, false),
    FLOWERS('*', true, false),
    CROP(';', true, false),
    ROAD('.', true, false),
    PATH(':', true, false),
    BRIDGE('=', true, false),
    FLOOR('_', true, false),
    DOOR('+', true, true),
    WALL('#', false, true),
    WINDOW('/', false, false),
    WATER('~', false, false),
    TREE('&', false, true),
    HEDGE('%', false, false),
    FENCE('-', false, false),
    GRAVE('^', false, false),
    LAMP('!', false, false),
    STAIRS_DOWN('>', true, false),
    STAIRS_UP('<', true, false),
    ROCK('`', false, true),
    PASSAGE('|', true, false),
    COBBLES('0', true, false),
    RAILS('1', false, false),
    BOARDS('2', true, false),
    SAND('3', true, false),
    GATE('4', true, false),
    YARD('5', true, false),
    PARAPET('6', false, false),
    MEADOW('7', true, false),
    FURROW('8', true, false),
    ROOF('9', false, true),
    FURNITURE('A', false, false);

    private static final Tile[] BY_CODE = new Tile[128];

    static {
        Arrays.fill(BY_CODE, FURNITURE);
        for (Tile tile : values()) {
            BY_CODE[tile.code] = tile;
        }
    }

    private final char code;
    private final boolean passable;
    private final boolean opaque;

    Tile(char code, boolean passable, boolean opaque) {
        this.code = code;
        this.passable = passable;
        this.opaque = opaque;
    }

    public static Tile of(char code) {
        return code < BY_CODE.length ? BY_CODE[code] : FURNITURE;
    }

    public char code() {
        return code;
    }

    public boolean isPassable() {
        return passable;
    }

    /** A door counts as shut. */
    public boolean isOpaque() {
        return opaque;
    }

    public boolean isMasonry() {
        return this == WALL || this == WINDOW || this == DOOR;
    }

    public boolean isPaved() {
        return isRoadway() || this == FLOOR || this == DOOR;
    }

    /** Whether a bicycle can be ridden on it. */
    public boolean isRoadway() {
        return this == ROAD || this == PATH || this == BRIDGE || this == COBBLES || this == BOARDS;
    }

    /** A step from it takes twice as long. */
    public boolean isRough() {
        return this == MEADOW || this == FURROW || this == SAND;
    }

    /** Passable, and no part of a short cut that a lock or a dog keeps. */
    public boolean isOpenToAll() {
        return passable && this != GATE && this != YARD;
    }

    /** It takes no prints, and rings underfoot. */
    public boolean isHard() {
        return this == COBBLES || this == BRIDGE || this == BOARDS;
    }

    /** Whether one could crouch behind it. */
    public boolean isCover() {
        return !passable && this != WATER && this != RAILS && this != LAMP;
    }
}
