package roguedetective.classic.technique;

/** One way of getting from entries to a conclusion. */
interface Deduction {
    void apply(Reasoning reasoning);
}
