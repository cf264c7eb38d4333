package roguedetective.village.kinds;

import java.util.function.Consumer;

/** The kinds of village, each with the class that draws it. */
public enum VillageKind {
    GREEN(RoundAGreen::draw),
    HARBOUR(Harbour::draw),
    RIVER(RiverCrossing::draw),
    HALT(RailwayHalt::draw),
    ESTATE(Estate::draw);

    @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
    private final Consumer<Parish> plan;

    VillageKind(Consumer<Parish> plan) {
        this.plan = plan;
    }

    void draw(Parish parish) {
        plan.accept(parish);
    }
}
