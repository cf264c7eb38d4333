package roguedetective.classic.fact;

import java.util.ArrayList;
import java.util.List;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.grid.Lists;

/** An entry whose kind of fact is known. */
public record Noted<F extends Fact>(Entry entry, F fact) {
    public static <F extends Fact> List<Noted<F>> among(List<Entry> entries, Class<F> kind) {
        List<Noted<F>> found = new ArrayList<>();
        for (Entry entry : entries) {
            if (kind.isInstance(entry.fact())) {
                found.add(new Noted<>(entry, kind.cast(entry.fact())));
            }
        }
        return found;
    }

    public static <F extends Fact> List<F> facts(List<Entry> entries, Class<F> kind) {
        return Lists.map(among(entries, kind), Noted::fact);
    }

    public static <F extends Fact> List<F> facts(Casebook casebook, Class<F> kind) {
        return facts(casebook.entries(), kind);
    }

    public static <F extends Fact> List<F> only(List<? extends Fact> facts, Class<F> kind) {
        return Lists.map(Lists.where(facts, kind::isInstance), kind::cast);
    }
}
