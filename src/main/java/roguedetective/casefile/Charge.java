package roguedetective.casefile;

import java.util.List;
import roguedetective.village.PersonId;

/**
 * An accusation as the detective makes it.
 *
 * @param answers the name of one {@link ChargeSheet.Answer} for each blank of the sheet, in order
 * @param cited the numbers of entries
 */
public record Charge(PersonId who, List<String> answers, List<Integer> cited) {}
