package roguedetective.classic.technique;

/** The techniques, in the order that the solver tries them. Each needs only what the earlier ones settle. */
public enum Technique {
    SECRET_OUT(new SecretOut()),
    MOVED_BODY(new MovedBody()),
    RESET_WATCH(new StagedThing(true)),
    PLANTED_OBJECT(new StagedThing(false)),
    DOCTORS_WORD(new DoctorsWord()),
    NARROWED_TIME(new NarrowedTime()),
    FALSE_ALIBI(new LiedForLove()),
    TUNNEL(new AnotherWayOut()),
    NO_ACCESS(new CouldNotGetTheWeapon()),
    ALIBI(new SeenElsewhere()),
    WALKING_TIME(new CouldNotHaveGotThere()),
    UNSEEN(new NeverCameOut()),
    TRAIT(new DoesNotFit(1)),
    JOINED_DESCRIPTIONS(new DoesNotFit(Integer.MAX_VALUE));

    // Deductions hold no state.
    @SuppressWarnings("ImmutableEnumChecker")
    final Deduction deduction;

    Technique(Deduction deduction) {
        this.deduction = deduction;
    }
}
