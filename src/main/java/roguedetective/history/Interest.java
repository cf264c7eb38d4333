package roguedetective.history;

import roguedetective.content.Node;
import roguedetective.evidence.Thing;
import roguedetective.village.PersonId;

/**
 * One suspect's reason to wish someone dead.
 *
 * @param lines its wordings
 */
public record Interest(PersonId who, PersonId against, Thing stake, Node lines) {}
