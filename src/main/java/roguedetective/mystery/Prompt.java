package roguedetective.mystery;

/** The general question that brings a clue out. */
public enum Prompt {
    EVENING,
    SEEN,
    VICTIM,
    GOSSIP,
    /** None does: something that it names must be asked about. */
    PARTICULAR
}
