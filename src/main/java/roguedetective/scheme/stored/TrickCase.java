package roguedetective.scheme.stored;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Rank;
import roguedetective.casefile.stored.StoredVillage;
import roguedetective.casefile.truth.Ensemble;
import roguedetective.casefile.truth.Stage;
import roguedetective.casefile.truth.Truth;
import roguedetective.evening.sense.Outlet;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Evidence;
import roguedetective.grid.Point;
import roguedetective.reasoning.Cited;
import roguedetective.scheme.court.Scenario;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** A whole case. The clues that are given come first. */
public record TrickCase(
        String seed,
        Rank rank,
        int edition,
        int inquestHour,
        StoredVillage village,
        Evening evening,
        Point body,
        PlaceId bodyFound,
        Scenario scenario,
        List<Written> clues,
        Stage stage,
        Ensemble ensemble,
        Solution solution) {
    /**
     * A clue with its words.
     *
     * @param lookAt the things that show it to anyone who looks at them
     * @param spot where a search would find it
     */
    public record Written(
            Evidence evidence,
            Outlet outlet,
            boolean heldBack,
            List<Thing> lookAt,
            Optional<Point> spot,
            String note,
            String words) {}

    /**
     * Something that the murder does not explain.
     *
     * @param about a thing that the player must have met with, for it to make sense
     * @param preface what makes sense of it for one who has not; if there is none, it is not worth telling them
     */
    public record LooseEnd(String words, Optional<Thing> about, Optional<String> preface) {}

    /**
     * The truth.
     *
     * @param broken the false assumptions, in the order that they fall
     * @param whereabouts for each suspect, and last the victim, a place for each quarter-hour
     */
    public record Solution(
            PersonId killer,
            List<Assumption> broken,
            List<String> tricks,
            Thing motive,
            PlaceId scene,
            int died,
            List<List<PlaceId>> whereabouts,
            List<Truth.Beat> beats,
            List<String> story,
            List<LooseEnd> secrets,
            List<String> confession) {}

    /** Every clue that a proof may count on as an entry, numbered from 1. An attacker's description is left out, and comes last. */
    public List<Cited<?>> cited() {
        List<Cited<?>> all = new ArrayList<>();
        clues.stream()
                .takeWhile(clue -> clue.outlet != Outlet.ATTACK)
                .forEach(clue -> all.add(Cited.of(all.size() + 1, clue.evidence)));
        return all;
    }
}
