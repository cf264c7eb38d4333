package roguedetective.play.known;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import roguedetective.casefile.Aim;
import roguedetective.casefile.Hint;
import roguedetective.casefile.Lead;
import roguedetective.content.Slots;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;

/** The hints that are on offer, worked out from the player's own casebook and leads. */
public final class Hints {
    /** What each step takes off the score, before the rank multiplies it. */
    public static final int COST = 4;

    private Hints() {}

    /** The most pressing first. The function words a hint that only points to a lead. */
    public static List<Hint> offered(View view, Function<Lead, String> wording) {
        List<Hint> hints = view.handbook().hints(view.casebook());
        List<Lead> leads = view.legwork().leads();
        if (leads.isEmpty() && hints.isEmpty()) {
            List<String> steps = view.assets().phrases("narration").all("hint.cue");
            return view.legwork().cues().stream()
                    .limit(1)
                    .map(cue -> new Hint(cue.id(), Lists.map(steps, cue(view, cue)::fill), false))
                    .toList();
        }
        if (leads.isEmpty()
                || (!leads.get(0).urgent()
                        && view.handbook().proof(view.casebook()).isPresent())) {
            return hints;
        }
        // With inquiries still to make, what the entries seem to show may yet be overturned.
        List<Hint> firm = Lists.where(hints, Hint::firm);
        firm.add(new Hint(leads.get(0).id(), List.of(wording.apply(leads.get(0))), false));
        return firm;
    }

    /** The cue, and the first entry that points to it. */
    private static Slots cue(View view, Lead cue) {
        Predicate<Entry> points = entry -> cue.aim() instanceof Aim.Look look
                ? entry.fact().mentions(look.thing())
                : cue.aim() instanceof Aim.Interview ask
                        && Lists.any(ask.topics(), topic -> topic.covers(entry.fact()));
        return Slots.of("lead", cue.text())
                .and(
                        "number",
                        Lists.first(view.casebook().entries(), points)
                                .map(Entry::number)
                                .orElse(1));
    }
}
