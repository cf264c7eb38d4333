package roguedetective.reasoning.rule.when;

import java.util.List;
import roguedetective.reasoning.Rule;

/** The rules of this package, each after those that it mostly builds on. */
public final class WhenAndWhere {
    public static final List<Rule> RULES = List.of(
            new ByTheLandmark(),
            new AsTimed(),
            new DoctorsHours(),
            new InCompany(),
            new SeenAlive(),
            new WasMissed(),
            new HabitTells(),
            new BarelyBegun(),
            new GroundBeneath(),
            new NothingAmissYet(),
            new AlreadyDeadly(),
            new UnmarkedGround(),
            new WhereTheyFell(),
            new DeedAndDeath());

    private WhenAndWhere() {}
}
