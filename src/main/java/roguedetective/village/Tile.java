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
        return this == ROAD || this == PATH || this == BRIDGE || this == FLOOR || this == DOOR;
    }
}
