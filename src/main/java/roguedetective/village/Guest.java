package roguedetective.village;

/** A name that the player has asked to see in the village. */
public record Guest(String name, Pronoun pronoun) {}
