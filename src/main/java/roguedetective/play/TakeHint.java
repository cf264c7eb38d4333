package roguedetective.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.deduction.Hint;
import roguedetective.deduction.Solver;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;

/** Gives the next step of a hint, worked out from the player's own casebook. */
public record TakeHint() implements Action {
    @Override
    public void perform(World world) {
        List<Entry> entries = world.casebook.entries();
        Solver solver = world.mystery.solver();
        List<Hint> hints = new ArrayList<>(Hint.from(entries, world.village, solver, world.assets));
        List<Lead> leads = Leads.open(new View(world));
        // With inquiries still to make, what the entries seem to show may yet be overturned.
        if (!leads.isEmpty() && (leads.get(0).urgent() || solver.prove(entries).isEmpty())) {
            hints.removeIf(hint -> !hint.key().startsWith("lie"));
            hints.add(new Hint(
                    "lead " + leads.get(0).text(),
                    List.of(world.words(
                            "hint.lead", Slots.of("lead", leads.get(0).text())))));
        }
        if (hints.isEmpty()) {
            world.refuse("hint.none");
            return;
        }
        Optional<Hint> fresh = Lists.first(
                hints,
                hint -> world.state.hints.getOrDefault(hint.key(), 0)
                        < hint.steps().size());
        Hint hint = fresh.orElseGet(
                () -> Lists.first(hints, each -> each.key().startsWith("lie")).orElse(hints.get(hints.size() - 1)));
        int step = fresh.isPresent()
                ? world.state.hints.merge(hint.key(), 1, Integer::sum)
                : hint.steps().size();
        world.narrate(
                "hint",
                Slots.of("step", step)
                        .and("steps", hint.steps().size())
                        .and("text", hint.steps().get(step - 1)));
    }
}
