package roguedetective.play.values;

import java.util.List;

/** The verdict, and what was said in reaching it. */
public record Outcome(Verdict verdict, boolean confessed, List<String> account) {}
