package roguedetective.classic.fact;

/** What a fact can do in a proof. */
public enum Bearing {
    NONE,
    /** Places people. */
    SIGHTING,
    LAST_SEEN,
    NOISE,
    /** Describes whoever was somewhere. */
    FIGURE,
    DOOR,
    TIME,
    /** Describes the killer. */
    TRACE,
    SCENE,
    WEAPON_USED,
    WEAPON_CLEAN,
    WEAPON_MISSING,
    ACCESS,
    MOTIVE,
    /** Shows that a thing was staged. */
    STAGED,
    /** Shows that a thing was not. */
    SOUND,
    TUNNEL,
    MOVED,
    /** Shows that two people would lie for each other. */
    TIE;

    /** Whether it bears on how far another entry can be trusted. */
    public boolean castsDoubt() {
        return switch (this) {
            case STAGED, SOUND, TUNNEL, MOVED, TIE -> true;
            case NONE,
                    SIGHTING,
                    LAST_SEEN,
                    NOISE,
                    FIGURE,
                    DOOR,
                    TIME,
                    TRACE,
                    SCENE,
                    WEAPON_USED,
                    WEAPON_CLEAN,
                    WEAPON_MISSING,
                    ACCESS,
                    MOTIVE -> false;
        };
    }

    /** Whether it means nothing until the scene is known. */
    public boolean hangsOnTheScene() {
        return this == SIGHTING || this == FIGURE || this == NOISE || this == DOOR;
    }

    public boolean namesAWeapon() {
        return this == WEAPON_USED || this == WEAPON_CLEAN || this == WEAPON_MISSING;
    }

    public boolean showsMeans() {
        return this == WEAPON_USED || this == WEAPON_CLEAN || this == ACCESS;
    }
}
