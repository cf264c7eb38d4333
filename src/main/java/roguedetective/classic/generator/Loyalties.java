package roguedetective.classic.generator;

import java.util.List;
import java.util.Optional;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.evidence.Span;
import roguedetective.grid.Lists;
import roguedetective.village.Kinship;
import roguedetective.village.Person;
import roguedetective.village.Pronoun;

/** Makes sweethearts, and has the loving lie for the loved. */
final class Loyalties {
    private final Draft draft;

    Loyalties(Draft draft) {
        this.draft = draft;
    }

    boolean couldCourt(Person one, Person other) {
        return (one.pronoun() != other.pronoun() || one.pronoun() == Pronoun.THEY)
                && Math.abs(one.age() - other.age()) <= 16
                && !draft.areTied(one.id(), other.id())
                && isSingle(one)
                && isSingle(other);
    }

    private boolean isSingle(Person person) {
        return !Lists.any(draft.village.kin(), tie -> tie.kind() == Kinship.Kind.SPOUSE && tie.involves(person.id()))
                && !Lists.any(draft.sweethearts, tie -> tie.about().contains(person.id()));
    }

    /** Sweethearts with nothing to hide, so that a romance is no sign of guilt. */
    void addHonestCouple() {
        Person one = draft.dice.pick(draft.innocents());
        draft.dice
                .pickAny(draft.innocents(), other -> !other.id().equals(one.id()) && couldCourt(one, other))
                .ifPresent(other -> court(one, other));
    }

    void court(Person one, Person other) {
        boolean inOrder = one.id().index() < other.id().index();
        draft.sweethearts.add(new Background.Attachment((inOrder ? one : other).id(), (inOrder ? other : one).id()));
    }

    /** Has the person supposedly spend the span at the home of someone who loves them, and who really is at home. */
    boolean arrangeCover(Person person, Span span) {
        List<Person> free = Lists.where(
                draft.idle(span),
                other -> !other.id().equals(person.id())
                        && !draft.village.place(other.home()).kind().equals("inn")
                        && draft.shield(other.id()).isEmpty());
        Optional<Person> shield = Lists.first(free, other -> draft.areTied(person.id(), other.id()))
                .or(() -> Lists.first(free, other -> couldCourt(person, other)));
        if (shield.isEmpty()
                || !draft.of(person).visit(shield.get().home(), span)
                || !draft.of(shield.get()).keep(shield.get().home(), span)) {
            return false;
        }
        if (!draft.areTied(person.id(), shield.get().id())) {
            court(person, shield.get());
        }
        return true;
    }

    /** Finds the one who will back this story up. */
    boolean shield(Liar liar) {
        int quarter = draft.murder.quarter();
        Optional<Person> shield = Lists.first(
                draft.innocents(),
                other -> draft.areTied(liar.who(), other.id())
                        && draft.liar(other.id()).isEmpty()
                        && draft.shield(other.id()).isEmpty()
                        && draft.of(other).at(quarter).equals(liar.story().get(quarter)));
        shield.ifPresent(who -> {
            draft.of(who).pin(ClassicHours.ALL);
            draft.shields.add(new Draft.Shield(who.id(), liar));
        });
        return shield.isPresent();
    }
}
