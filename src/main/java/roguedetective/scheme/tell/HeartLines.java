package roguedetective.scheme.tell;

import java.util.Optional;
import roguedetective.content.Node;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Tidings;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.history.History;

/** Fills the heart's own lines, and finds those that carry a claim. */
record HeartLines(History history, Phrases entries) {
    String fill(Node row, String key) {
        return history.slots().fill(row.text(key));
    }

    /** With slots of the line's own, which give way to no part's id. */
    String fill(String line, Slots own) {
        return history.slots().and(own).fill(line);
    }

    Node whole() {
        return history.heart().lines();
    }

    /** What the killer may have written. */
    Slots writings() {
        return Slots.of("threat", fill(whole(), "warning"))
                .and("tell", whole().get("news").text("tell"));
    }

    /** The errand's row, if it is the heart's and not one from stock. */
    Optional<Node> errand(Thing secret) {
        return Lists.first(history.roles(), role -> role.errand().equals(secret))
                .map(role -> role.lines().get("errand"));
    }

    /** The slots are those of the claim. */
    Optional<String> note(Claim claim, Slots slots) {
        if (claim instanceof Whereabouts.Admission owned) {
            return errand(owned.secret())
                    .map(row -> entries.say(
                            "admission", slots.and("text", history.slots().fillPart(row.text("note")))));
        }

        return row(claim).map(row -> fill(row, "note"));
    }

    Optional<String> words(Claim claim, Slots slots) {
        if (claim instanceof Whereabouts.Admission owned) {
            return errand(owned.secret()).map(row -> fill(row.text("said"), slots.only("place", "when")));
        }

        return row(claim).map(row -> fill(row, row.has("said") ? "said" : "paper"));
    }

    private Optional<Node> row(Claim claim) {
        if (claim instanceof Ways.Stake stake) {
            return Optional.of(history.of(stake.who()).lines());
        }
        if (claim instanceof Tidings.Inkling act) {
            return Optional.of(history.role(act.who()).lines().get(act.knew() ? "knew" : "unaware"));
        }
        return claim instanceof Tidings.News ? Optional.of(whole().get("news")) : Optional.empty();
    }
}
