package roguedetective.casefile;

import java.util.List;

/**
 * A nudge in steps, each plainer than the last.
 *
 * @param firm whether it stands whatever is yet to be found, and so can be given while leads are open
 */
public record Hint(HintId id, List<String> steps, boolean firm) {}
