package roguedetective.history;

import java.util.Optional;
import roguedetective.content.Node;
import roguedetective.evidence.Thing;
import roguedetective.village.PersonId;

/**
 * One suspect's reason to wish someone dead.
 *
 * @param teller who tells of it; empty if it is in a paper at the victim's house
 * @param lines its wordings
 */
public record Interest(PersonId who, PersonId against, Thing stake, Optional<PersonId> teller, Node lines) {}
