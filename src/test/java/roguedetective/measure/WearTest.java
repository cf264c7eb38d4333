package roguedetective.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import roguedetective.casefile.Rank;
import roguedetective.content.Node;
import roguedetective.support.Cases;

class WearTest {
    private static final String OLD = "It was a quiet evening on the whole for Ann at 21:00.";

    @Test
    void aSentenceIsStaleIfItWasMetBeforeWithOtherNamesAndTimes() {
        Staleness staleness = new Staleness(List.of(
                List.of(OLD),
                List.of("Nobody has ever seen the like of that marrow."),
                List.of(OLD.replace("Ann", "Bob Tapp").replace("21:00", "9")
                        + " The pump has been painted green since last week. Too short.")));
        assertThat(staleness.inPlace(3)).contains(0.5);
        assertThat(staleness.inPlace(2)).contains(0.0);
        assertThat(staleness.inPlace(4)).isEmpty();
    }

    @Test
    void aLineIsKnownWhateverFillsItsSlots() {
        Concordance concordance = new Concordance(new Node(
                        com.google.gson.JsonParser.parseString(
                                "[\"{who} never could abide {thing}, you know.\", \"{who} never could abide a fuss.\"]"),
                        "x.json")
                .leaves());
        assertThat(concordance.in("Ann never could abide the punt, you know."))
                .extracting(wording -> wording.line().address())
                .containsExactly("x.json [0]");
    }

    @Test
    void aWriterIsShownWhatIsUsedAndWhatIsNot() {
        String heart = "hearts/" + Cases.DEALERS.forNames().traits("1").get(1) + ".json ";
        Map<String, Object> figures = new Wear(Cases.DEALERS.forNames(), Cases.ASSETS, Rank.CONSTABLE)
                .run(new SeedRange(1, 1), (done, of) -> {});
        assertThat(figures.get("overused").toString()).contains(heart + "history");
        assertThat(figures.get("never_reached").toString())
                .contains("cases/serial.json episodes[5].arrival")
                .doesNotContain(heart + "history");
    }
}
