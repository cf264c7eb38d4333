package roguedetective.reasoning.rule;

import java.util.List;
import java.util.stream.Stream;
import roguedetective.evidence.Evening;
import roguedetective.evidence.claim.Assumption;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Reasoner;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.rule.against.Refutations;
import roguedetective.reasoning.rule.when.WhenAndWhere;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** All the rules, in an order that leaves little for a second pass. */
public final class CommonSense {
    private static final List<Rule> RULES = Stream.of(
                    List.of(new AsAssumed(), new TakenOnTrust()),
                    WhenAndWhere.RULES,
                    List.of(
                            new OwnedUp(),
                            new InFullView(),
                            new KnownByTheSound(),
                            new TooFar(),
                            new KnewTooMuch(),
                            new WhoHadItWhen(),
                            new AmongTheCallers(),
                            new CountedThemIn(),
                            new CleanShoes(),
                            new CleanHands(),
                            new KeptQuiet(),
                            new BarkedAtAStranger(),
                            new LacksTheKnack(),
                            new CouldNotGetAtIt(),
                            new ReadyTooSoon(),
                            new HadNoReason(),
                            new KnewOfTheChange(),
                            new UnlikeTheAttacker()),
                    Refutations.RULES,
                    List.of(new WasNotThere(), new Elimination()))
            .<Rule>flatMap(List::stream)
            .toList();

    private CommonSense() {}

    public static Reasoner about(Village village, Evening evening, List<Assumption> theory) {
        return about(Lists.map(village.suspects(), Person::id), village.victim().id(), evening, theory);
    }

    public static Reasoner about(List<PersonId> suspects, PersonId victim, Evening evening, List<Assumption> theory) {
        return new Reasoner(RULES, suspects, victim, evening.length(), Assumption.grantedBy(theory));
    }
}
