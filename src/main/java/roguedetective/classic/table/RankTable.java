package roguedetective.classic.table;

import roguedetective.casefile.Rank;

/**
 * The size of a classic case, and the time allowed for it.
 *
 * @param allowance how many times the bot's median time the deadline is meant to allow, in waking hours
 * @param inquestHour in hours from Monday midnight. Calibrated by {@code survey}, which prints the time that the allowance asks for
 */
public record RankTable(int suspects, double allowance, int inquestHour) {
    public static RankTable of(Rank rank) {
        return switch (rank) {
            case CONSTABLE -> new RankTable(6, 4.0, 24 + 12);
            case SERGEANT -> new RankTable(8, 3.0, 24 + 12);
            case INSPECTOR -> new RankTable(11, 2.0, 24 + 10);
            case SUPERINTENDENT -> new RankTable(14, 1.5, 24 + 8);
        };
    }
}
