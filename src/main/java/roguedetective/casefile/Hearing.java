package roguedetective.casefile;

import java.util.List;

/** What the court made of a charge. A confession takes every ruling proved. */
public record Hearing(boolean convicts, List<Ruling> rulings) {
    /** Whether one thing that had to be shown was, what the defence said to it, and why. */
    public record Ruling(boolean proved, List<String> objections, String reason) {}
}
