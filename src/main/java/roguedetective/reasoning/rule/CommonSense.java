package roguedetective.reasoning.rule;

import java.util.List;
import roguedetective.evidence.Evening;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Reasoner;
import roguedetective.reasoning.Rule;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** All the rules, in an order that leaves little for a second pass. */
public final class CommonSense {
    private static final List<Rule> RULES = List.of(
            new AsAssumed(),
            new ByTheLandmark(),
            new DoctorsHours(),
            new InCompany(),
            new HabitTells(),
            new BarelyBegun(),
            new GroundBeneath(),
            new NothingAmissYet(),
            new AlreadyDeadly(),
            new UnmarkedGround(),
            new WhereTheyFell(),
            new DeedAndDeath(),
            new WhoHadItWhen(),
            new CleanShoes(),
            new CleanHands(),
            new KeptQuiet(),
            new BarkedAtAStranger(),
            new LacksTheKnack(),
            new ReadyTooSoon(),
            new KnewOfTheChange(),
            new ClockDisagrees(),
            new TwoPlacesAtOnce(),
            new WasNotThere(),
            new Elimination());

    private CommonSense() {}

    public static Reasoner about(Village village, Evening evening) {
        return about(Lists.map(village.suspects(), Person::id), village.victim().id(), evening);
    }

    public static Reasoner about(List<PersonId> suspects, PersonId victim, Evening evening) {
        return new Reasoner(RULES, suspects, victim, evening.length());
    }
}
