package roguedetective.casefile;

import java.util.List;
import java.util.Optional;

/**
 * The constable's theory as it now stands.
 *
 * @param standing how many of the assumptions that still stand are false
 * @param comment what he makes of it all just now
 */
public record Theory(List<Tenet> assumptions, int standing, String comment) {
    /**
     * One numbered assumption.
     *
     * @param rewritten what he has put in its place, once it has fallen
     */
    public record Tenet(String text, Optional<String> rewritten) {}
}
