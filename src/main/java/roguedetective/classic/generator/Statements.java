package roguedetective.classic.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Prompt;
import roguedetective.classic.fact.Bearing;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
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
        Quarters claimed = Quarters.at(place, shield.loved().story());
        Span span = Lists.first(
                        claimed.and(draft.of(shield.who()).quartersAt(place)).runs(), run -> run.contains(quarter))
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
        List<Testimony.Sighting> alibis = Noted.only(lies, Testimony.Sighting.class);
        return Lists.where(
                clues,
                clue -> clue.heldBack() || !Lists.any(alibis, alibi -> echoes(ClassicFact.of(clue.fact()), alibi)));
    }

    private static boolean echoes(ClassicFact seen, Testimony.Sighting alibi) {
        return seen.bearing() == Bearing.SIGHTING
                && seen.speaker().equals(alibi.speaker())
                && seen.about().equals(alibi.about())
                && seen.when()
                        .filter(span -> alibi.span().length() > span.length()
                                && alibi.span().contains(span.from()))
                        .isPresent();
    }
}
