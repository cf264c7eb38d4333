package roguedetective.village;

/** A family tie. For {@code PARENT}, the first is the parent. */
public record Kinship(PersonId one, PersonId other, Kind kind) {
    /** How the two are related. */
    public enum Kind {
        SPOUSE,
        SIBLING,
        PARENT
    }

    public boolean involves(PersonId person) {
        return one.equals(person) || other.equals(person);
    }

    public PersonId relativeOf(PersonId person) {
        return one.equals(person) ? other : one;
    }

    /** What this person is to the other: wife, brother, daughter. */
    public String role(Person person) {
        Pronoun pronoun = person.pronoun();
        return switch (kind) {
            case SPOUSE -> pronoun.choose("husband", "wife", "spouse");
            case SIBLING -> pronoun.choose("brother", "sister", "sibling");
            case PARENT ->
                person.id().equals(one)
                        ? pronoun.choose("father", "mother", "parent")
                        : pronoun.choose("son", "daughter", "child");
        };
    }
}
