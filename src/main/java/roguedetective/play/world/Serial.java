package roguedetective.play.world;

import java.util.List;
import java.util.Optional;
import roguedetective.content.Assets;
import roguedetective.content.Node;
import roguedetective.content.Slots;
import roguedetective.play.values.Acquaintance;

/** The constable's and the doctor's own story, which moves on by an episode with each case that the player finishes. */
public record Serial(Assets assets, Acquaintance acquaintance) {
    /** Empty once the last episode has been told. */
    public Optional<String> episode(String key) {
        List<Node> episodes = assets.file("cases/serial").get("episodes").items();
        return Optional.of(acquaintance.cases())
                .filter(number -> number >= 0 && number < episodes.size())
                .map(number -> episodes.get(number).text(key));
    }

    /** What the constable says of the last case, if there was one. */
    public Optional<String> recollection() {
        return Optional.of(acquaintance.cases())
                .filter(number -> number > 0)
                .map(number -> assets.phrases("cases/serial")
                        .say(acquaintance.wonLast() ? "after.won" : "after.lost", number - 1, new Slots()));
    }
}
