package roguedetective.reasoning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import roguedetective.grid.Lists;

/** Which techniques an argument uses. */
public final class Techniques {

    private Techniques() {}

    /** The steps that are techniques, each once, and each after those that it needs. */
    public static List<Derived<?>> in(List<? extends Derived<?>> ends) {
        Map<Conclusion, Derived<?>> steps = new LinkedHashMap<>();
        ends.forEach(end -> end.steps().forEach(step -> steps.putIfAbsent(step.conclusion(), step)));
        return Lists.where(steps.values(), step -> step.rule().isTechnique());
    }

    /** Whether all that is said of this person, in clearing them, is where they were seen. */
    public static boolean isAlibi(Derived<Conclusion.Cleared> clearing) {
        return !Lists.any(
                in(List.of(clearing)),
                step -> step.conclusion().bearsOn(clearing.conclusion().who()) && !isOfAlibis(step.rule()));
    }

    public static boolean isOfAlibis(Rule rule) {
        return rule.name().equals("in_company") || rule.name().equals("owned_up");
    }

    /** Whether it only stretches an alibi, and so needs one. */
    public static boolean isOfDistances(Rule rule) {
        return rule.name().equals("too_far");
    }

    /** Whether it goes by what people knew of the story, and not by any prop. */
    public static boolean isOfTheStory(Rule rule) {
        return rule.name().equals("had_no_reason");
    }

    /** Whether it names those who could have done it, and so clears all the rest at a stroke. */
    public static boolean isSweeping(Rule rule) {
        return rule.name().equals("counted_them_in")
                || rule.name().equals("knew_too_much")
                || rule.name().equals("could_not_get_at_it");
    }

    public static boolean clearsByAlibisAlone(Slate slate) {
        return !Lists.any(slate.all(Conclusion.Cleared.class), clearing -> !isAlibi(clearing));
    }
}
