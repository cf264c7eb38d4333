package roguedetective.classic.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Prompt;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Testimony;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.village.Place;

/** Changes an evening a little so that a lie can be broken, which is cheaper than starting again. */
final class Repairs {

    private final Draft draft;

    Repairs(Draft draft) {
        this.draft = draft;
    }

    /** False if nothing can be done for this lie. */
    boolean expose(Testimony lie) {
        Liar liar = draft.liar(lie.witness())
                .or(() -> draft.shield(lie.witness()).map(Draft.Shield::loved))
                .orElseThrow();
        boolean shielded =
                Lists.any(draft.shields, shield -> shield.loved().who().equals(liar.who()));
        if (!shielded && draft.dropped.isEmpty() && draft.dice.percent(25) && drop(liar)) {
            return true;
        }
        for (int quarter : draft.dice.shuffled(
                Lists.where(ClassicHours.EVENING.quarters(), draft.falseQuarters(liar)::contains))) {
            Place truly = draft.village.place(draft.of(liar.who()).at(quarter));
            Place claimed = draft.village.place(liar.story().get(quarter));
            boolean passing = truly.isOutdoors()
                    && draft.isClearOfTheCrime(truly)
                    && !truly.id().equals(liar.place())
                    && !truly.id().equals(draft.murder.hide().id());
            boolean callable = !shielded
                    && claimed.id().equals(draft.village.person(liar.who()).home());
            if ((passing && send(truly, quarter)) || (callable && draft.dice.percent(50) && send(claimed, quarter))) {
                return true;
            }
        }
        return !shielded && drop(liar);
    }

    /** A passer-by meets the liar, or a caller finds them out. */
    private boolean send(Place place, int quarter) {
        return Lists.any(
                draft.idle(Span.at(quarter)), person -> draft.of(person).keep(place.id(), Span.at(quarter)));
    }

    private boolean drop(Liar liar) {
        Optional<Place> place = Lists.first(
                draft.waysides,
                each -> draft.of(liar.who()).visits(each.id())
                        && !liar.story().contains(each.id())
                        && !each.id().equals(draft.murder.hide().id()));
        if (place.isEmpty() || draft.dropped.size() >= 2) {
            return false;
        }
        String thing = draft.dice.pick(draft.tables.belongings());
        draft.dropped.add(
                new Finding.Dropped(liar.who(), new Thing(thing), place.get().id()));
        return true;
    }

    List<Clue> droppedThings() {
        List<Clue> clues = new ArrayList<>();
        for (Finding.Dropped thing : draft.dropped) {
            clues.add(Clue.found(thing, draft.village.place(thing.place()).seat(thing.owner())));
            clues.add(Clue.told(
                    new Finding.Trail(Finding.Trail.Kind.TRODDEN, thing.place()),
                    draft.village.constable().id(),
                    Prompt.SEEN,
                    false));
        }
        return clues;
    }
}
