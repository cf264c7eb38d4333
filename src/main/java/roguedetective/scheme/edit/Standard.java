package roguedetective.scheme.edit;

import roguedetective.casefile.Rank;

/**
 * What a rank asks of a case.
 *
 * @param entries the most that there may be, with everything found
 * @param oddity the fewest entries that may contradict the theory, beyond those given
 * @param falsehoods how many assumptions are false
 * @param inquestHour in hours from Monday midnight
 */
public record Standard(int suspects, int entries, int oddity, int falsehoods, int inquestHour) {
    public static Standard of(Rank rank) {
        return switch (rank) {
            case CONSTABLE -> new Standard(5, 35, 1, 1, 36);
            case SERGEANT -> new Standard(6, 45, 2, 1, 38);
            case INSPECTOR -> new Standard(7, 55, 3, 1, 42);
            case SUPERINTENDENT -> new Standard(8, 65, 3, 2, 46);
        };
    }

    /** Whether the oddity lies behind a lie, and the theory leaves just one innocent. */
    public boolean isDeep() {
        return oddity > 2;
    }
}
