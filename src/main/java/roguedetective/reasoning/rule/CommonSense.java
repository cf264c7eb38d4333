package roguedetective.reasoning.rule;

import java.util.List;
import java.util.stream.Stream;
import roguedetective.evidence.Evening;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Reasoner;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.rule.when.WhenAndWhere;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** All the rules, in an order that leaves little for a second pass. */
public final class CommonSense {
    private static final List<Rule> RULES = Stream.of(
                    List.of(new AsAssumed()),
                    WhenAndWhere.RULES,
                    List.of(
                            new OwnedUp(),
                            new WhoHadItWhen(),
                            new AmongTheCallers(),
                            new CountedThemIn(),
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
                            new Elimination()))
            .<Rule>flatMap(List::stream)
            .toList();

    private CommonSense() {}

    public static Reasoner about(Village village, Evening evening) {
        return about(Lists.map(village.suspects(), Person::id), village.victim().id(), evening);
    }

    public static Reasoner about(List<PersonId> suspects, PersonId victim, Evening evening) {
        return new Reasoner(RULES, suspects, victim, evening.length());
    }
}
