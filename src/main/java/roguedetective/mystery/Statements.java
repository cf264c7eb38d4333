package roguedetective.mystery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Span;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** What each suspect will say: the story, what was seen, and for a liar, what comes out when the story breaks. */
record Statements(List<Clue> clues, List<Testimony> lies) {
    static Statements of(Draft draft) {
        Statements statements = new Statements(new ArrayList<>(), new ArrayList<>());
        for (Person person : draft.village.suspects()) {
            PersonId id = person.id();
            Optional<Liar> liar = draft.liar(id);
            Testimony.Story story = new Testimony.Story(
                    id, liar.map(Liar::story).orElse(draft.of(id).path()), false);
            statements.clues.add(Clue.told(story, id, Prompt.EVENING, false));
            liar.ifPresent(each -> statements.confess(draft, each, story));
            draft.shield(id).ifPresent(shield -> statements.shield(draft, shield));
            statements.clues.addAll(Witness.testify(draft, person));
        }
        return statements;
    }

    private void confess(Draft draft, Liar liar, Testimony.Story story) {
        PersonId id = liar.who();
        PersonId partner = liar.partner();
        lies.add(story);
        clues.add(Clue.told(
                new Testimony.Admission(id, liar.secret().name(), partner == null ? List.of() : List.of(partner)),
                id,
                Prompt.EVENING,
                true));
        clues.add(Clue.told(
                new Testimony.Story(
                        id,
                        id.equals(draft.killer.id())
                                ? draft.secondStory
                                : draft.of(id).path(),
                        true),
                id,
                Prompt.EVENING,
                true));
    }

    private void shield(Draft draft, Draft.Shield shield) {
        int quarter = draft.murder.quarter();
        PlaceId place = draft.of(shield.who()).at(quarter);
        int claimed = 0;
        for (int each = 0; each < Span.QUARTERS; each++) {
            claimed |= shield.loved().story().get(each).equals(place) ? 1 << each : 0;
        }
        Span span = Lists.first(
                        Span.runs(claimed & draft.of(shield.who()).quartersAt(place)), run -> run.contains(quarter))
                .orElseThrow();
        Testimony alibi =
                new Testimony.Sighting(shield.who(), List.of(shield.loved().who()), place, span, true);
        lies.add(alibi);
        clues.add(Clue.told(alibi, shield.who(), Prompt.EVENING, false));
        clues.add(Clue.told(
                new Testimony.Retraction(shield.who(), shield.loved().who()), shield.who(), Prompt.EVENING, true));
    }

    /** One seamless alibi gives nothing away; the same with the true parts told again beside it would. */
    List<Clue> withoutEchoes() {
        return Lists.where(
                clues,
                clue -> clue.heldBack()
                        || !(clue.fact() instanceof Testimony.Sighting seen)
                        || !Lists.any(
                                lies,
                                lie -> lie instanceof Testimony.Sighting alibi
                                        && alibi.witness().equals(seen.witness())
                                        && alibi.about().equals(seen.about())
                                        && alibi.span().length() > seen.span().length()
                                        && alibi.span().contains(seen.span().from())));
    }
}
