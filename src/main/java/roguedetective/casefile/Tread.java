package roguedetective.casefile;

/** What left some marks on the ground. */
public enum Tread {
    FEET,
    WHEELS,
    DROPS
}
