package roguedetective.reasoning;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import roguedetective.grid.Lists;

/** A conclusion, with the rule that drew it and what that was drawn from. */
public record Derived<C extends Conclusion>(C conclusion, Rule rule, List<Grounds> from) implements Grounds {
    /** The numbers of the entries that it rests on, however far back. */
    public Set<Integer> entries() {
        return entriesUnder(from);
    }

    public static Set<Integer> entriesUnder(List<Grounds> grounds) {
        Set<Integer> numbers = new TreeSet<>();
        walk(grounds, each -> {
            if (each instanceof Cited<?> cited) {
                numbers.add(cited.number());
            }
        });
        return numbers;
    }

    /** Every step that leads to it, each after those that it needs, and itself last. */
    public List<Derived<?>> steps() {
        List<Derived<?>> steps = new ArrayList<>();
        walk(List.of(this), each -> {
            if (each instanceof Derived<?> step
                    && !Lists.any(steps, known -> known.conclusion.equals(step.conclusion))) {
                steps.add(step);
            }
        });
        return steps;
    }

    private static void walk(List<Grounds> grounds, Consumer<Grounds> visitor) {
        for (Grounds each : grounds) {
            if (each instanceof Derived<?> step) {
                walk(step.from, visitor);
            }
            visitor.accept(each);
        }
    }
}
