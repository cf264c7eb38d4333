package roguedetective.history;

import java.util.Optional;
import roguedetective.content.Node;
import roguedetective.evidence.Thing;
import roguedetective.village.PersonId;

/**
 * What one suspect stood to lose by the news.
 *
 * @param teller who tells of it; empty if it is in a paper at the victim's house
 * @param lines its wordings
 */
public record Interest(PersonId who, Thing stake, Optional<PersonId> teller, Node lines) {}
