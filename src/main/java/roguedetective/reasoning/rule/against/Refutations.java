package roguedetective.reasoning.rule.against;

import java.util.List;
import roguedetective.reasoning.Rule;

/** The rules of this package. */
public final class Refutations {
    public static final List<Rule> RULES = List.of(
            new ClockDisagrees(),
            new NoInnocentCause(),
            new NoMistaking(),
            new NobodyCame(),
            new OutOfTheirOwnMouths(),
            new TwoPlacesAtOnce());

    private Refutations() {}
}
