package roguedetective.classic.fact;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Trait;
import roguedetective.village.Village;

/** A fact of a classic case, which also says what it is worth to the solver and how it is told. */
public sealed interface ClassicFact extends Fact permits Testimony, Finding, Background {
    /** A classic case has no other kind. */
    static ClassicFact of(Fact fact) {
        return (ClassicFact) fact;
    }

    static Bearing bearing(Entry entry) {
        return of(entry.fact()).bearing();
    }

    Bearing bearing();

    @Override
    default List<?> particulars() {
        return List.of();
    }

    /** Whether it and the alibi cannot both be true. */
    default boolean refutes(Alibi alibi, Village village) {
        return false;
    }

    /** The looks of the killer, or of a figure. */
    default List<Trait> traits() {
        return List.of();
    }

    /** Whether that might be this person. */
    default boolean describes(Person person) {
        return !traits().isEmpty()
                && person.traits().containsAll(traits())
                && !speaker().equals(Optional.of(person.id()));
    }

    /** The two whom it shows would lie for each other, if it shows that. */
    default List<PersonId> couple() {
        return List.of();
    }

    /** Names the template for when it is spoken. */
    default String spokenKey() {
        return key();
    }

    /** Names the template of an excuse that the speaker adds. */
    default Optional<String> afterthought(Village village) {
        return Optional.empty();
    }
}
