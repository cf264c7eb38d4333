package roguedetective.casefile.truth;

import roguedetective.evidence.Topic;

/** The general question that brings a clue out. */
public enum Prompt {
    EVENING,
    SEEN,
    VICTIM,
    GOSSIP,
    /** None does: something that it names must be asked about. */
    PARTICULAR;

    boolean isRaisedBy(Topic topic) {
        return switch (this) {
            case EVENING -> topic == Topic.General.EVENING;
            case SEEN -> topic == Topic.General.SEEN;
            case VICTIM -> topic == Topic.General.VICTIM;
            case GOSSIP -> topic == Topic.General.GOSSIP;
            case PARTICULAR -> false;
        };
    }
}
