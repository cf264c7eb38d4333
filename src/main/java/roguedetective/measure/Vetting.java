package roguedetective.measure;

import java.nio.file.Path;
import roguedetective.bot.Bot;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Dealers;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.evidence.Casebook;
import roguedetective.play.Investigation;
import roguedetective.play.state.Omens;
import roguedetective.play.values.Verdict;
import roguedetective.store.SharedCase;

/** Tries a stranger's case before a player does. Its dealer has seen that the clues prove it; this sees that they can be got. */
public final class Vetting {
    private Vetting() {}

    /** Throws {@link BadInput}, with the cause, unless the file holds a case that the bot can win. */
    public static CaseFile read(Path path, Dealers dealers, Assets assets) {
        try {
            CaseFile file = SharedCase.read(path, dealers);
            if (!isWon(file, false, assets)) {
                throw new BadInput(path
                        + " cannot be played: following its leads and breaking its lies does not bring a conviction.");
            }
            if (file.judge().tampering(new Casebook()).isPresent() && !isWon(file, true, assets)) {
                throw new BadInput(
                        path + " cannot be played: the killer can move a clue, and it cannot be proved after that.");
            }
            return file;
        } catch (BadInput refusal) {
            throw refusal;
        } catch (RuntimeException unforeseen) {
            throw new BadInput(path + " cannot be played: its parts do not fit together.", unforeseen);
        }
    }

    /** The bot has twice the hours, since no case that was fairly dealt may be refused. */
    private static boolean isWon(CaseFile file, boolean tampered, Assets assets) {
        Investigation game =
                Investigation.single(file.withInquestAt(2 * file.brief().inquestHour()), false, assets);
        if (tampered) {
            game.read((progress, actors) -> actors.offstage()).make(Omens.Threat.TAMPERING);
        }
        new Bot(game).play();
        return game.ending().orElseThrow().outcome().verdict() == Verdict.CONVICTED;
    }
}
