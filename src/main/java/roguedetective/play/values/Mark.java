package roguedetective.play.values;

/** The player's own opinion of a person or an entry. The game never acts on it. */
public enum Mark {
    NONE,
    SUSPECT,
    CLEARED,
    DOUBTED;

    public Mark next() {
        return switch (this) {
            case NONE -> SUSPECT;
            case SUSPECT -> CLEARED;
            case CLEARED -> DOUBTED;
            case DOUBTED -> NONE;
        };
    }
}
