package roguedetective.casefile;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a player is told of one kind of case, in paragraphs.
 *
 * @param court what an accusation must show
 * @param courtInShort the same, for where there is little room
 * @param ranks a line for each
 */
public record Rulebook(
        List<String> fairPlay,
        List<String> reasoning,
        List<String> court,
        List<String> courtInShort,
        Map<Rank, String> ranks) {
    /** All that bears on making an accusation stick. */
    public List<String> proof() {
        return Stream.concat(court.stream(), reasoning.stream()).toList();
    }
}
