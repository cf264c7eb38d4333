package roguedetective.reasoning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** A step that keeps someone from a place, and the times that it does. */
public record Absence(Derived<?> step, Quarters quarters) {
    /** All that the slate has of them. */
    public static List<Absence> of(PersonId who, PlaceId place, Slate slate) {
        List<Absence> all = new ArrayList<>();
        for (Derived<Conclusion.Present> step : slate.all(Conclusion.Present.class)) {
            if (step.conclusion().who().equals(who)
                    && !step.conclusion().place().equals(place)) {
                all.add(new Absence(step, step.conclusion().span().quarters()));
            }
        }
        for (Derived<Conclusion.Absent> step : slate.all(Conclusion.Absent.class)) {
            if (step.conclusion().who().equals(who) && step.conclusion().place().equals(place)) {
                all.add(new Absence(step, step.conclusion().quarters()));
            }
        }
        return all;
    }

    /** A few of them that between them leave none of the span, if there are such. */
    public static Optional<List<Grounds>> covering(Span span, List<Absence> all) {
        List<Grounds> used = new ArrayList<>();
        for (Quarters open = span.quarters(); !open.isEmpty(); ) {
            Quarters left = open;
            List<Absence> useful = Lists.where(all, each -> each.quarters.contains(left.first()));
            if (useful.isEmpty()) {
                return Optional.empty();
            }
            Absence best =
                    Lists.least(useful, each -> left.without(each.quarters).count());
            used.add(best.step);
            open = left.without(best.quarters);
        }
        return Optional.of(used);
    }
}
