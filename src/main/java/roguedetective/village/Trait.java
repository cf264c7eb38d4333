package roguedetective.village;

/** Something about a person that shows in the dark or leaves a mark. */
public enum Trait {
    TALL(true),
    LIMP(true),
    PALE_COAT(true),
    PIPE(true),
    WIDE_HAT(true),
    SPECTACLES(true),
    NAILED_BOOTS(false),
    LEFT_HANDED(false);

    private final boolean visible;

    Trait(boolean visible) {
        this.visible = visible;
    }

    /** Whether a witness can make it out when the face cannot be seen. */
    public boolean isVisible() {
        return visible;
    }
}
