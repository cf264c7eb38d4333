package roguedetective.casefile;

import roguedetective.evidence.Entry;
import roguedetective.village.PersonId;

/** An entry that cannot be true if someone's word is. */
public record Contradiction(PersonId speaker, Entry claim, Entry evidence) {}
