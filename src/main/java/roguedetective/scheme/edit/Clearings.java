package roguedetective.scheme.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Supposed;
import roguedetective.reasoning.Techniques;
import roguedetective.village.PersonId;

/** Finds what is to clear each innocent: the story if it will, then one stroke for most if there is one, and otherwise something different for each. */
record Clearings(Manuscript script, Puzzle puzzle, Dice dice) {
    /** Gives the entries that it has added. */
    List<Cited<?>> keep() {
        List<Cited<?>> added = new ArrayList<>();
        List<Supposed> supposed = Supposed.all(puzzle.theory(), puzzle.broken());
        Map<Rule, Integer> used = new HashMap<>();
        List<Derived<?>> steps = puzzle.seenThrough(script.all()).everything();
        for (PersonId who :
                dice.shuffled(Lists.where(puzzle.reasoner().suspects(), each -> !each.equals(puzzle.killer())))) {
            Predicate<Derived<?>> personal =
                    step -> step.rule().isTechnique() && step.conclusion().bearsOn(who);
            List<Rule> ways = dice.shuffled(Lists.where(
                    puzzle.reasoner().rules(),
                    rule -> Lists.any(steps, step -> step.rule().equals(rule) && personal.test(step))));
            ways.sort(Comparator.comparingInt(rule -> Techniques.isOfDistances(rule)
                    ? -4
                    : Techniques.isOfTheStory(rule)
                            ? -3
                            : Techniques.isSweeping(rule)
                                    ? -2
                                    : used.getOrDefault(rule, Techniques.isOfAlibis(rule) ? -1 : 0)));
            Optional<Derived<Conclusion.Cleared>> clearing = Optional.empty();
            for (int at = 0; at < ways.size() && clearing.isEmpty(); at++) {
                Rule way = ways.get(at);
                clearing = puzzle.reasoner()
                        .reason(
                                script.all(),
                                supposed,
                                step -> !personal.test(step)
                                        || step.rule().equals(way)
                                        || (Techniques.isOfDistances(way) && Techniques.isOfAlibis(step.rule())))
                        .clearing(who);
                clearing.filter(found -> !Techniques.isOfAlibis(way))
                        .ifPresent(found -> used.merge(way, 1, Integer::sum));
            }
            added.addAll(script.keep(script.numbered(
                    clearing.or(() -> puzzle.seenThrough(script.all()).clearing(who))
                            .orElseThrow()
                            .entries())));
        }
        return added;
    }
}
