package roguedetective.mystery;

/** The general question that brings a clue out. */
public enum Prompt {
    EVENING,
    SEEN,
    VICTIM,
    GOSSIP,
    /** None does: the thing must be asked about by name. */
    THING
}
