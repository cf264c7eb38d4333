package roguedetective.measure;

import java.nio.file.Path;
import roguedetective.bot.Bot;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Dealers;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.play.Investigation;
import roguedetective.play.values.Profile;
import roguedetective.play.values.Setup;
import roguedetective.play.values.Verdict;
import roguedetective.store.SharedCase;

/** Tries a stranger's case before a player does. Its dealer has seen that the clues prove it; this sees that they can be got. */
public final class Vetting {
    private Vetting() {}

    /** Throws {@link BadInput}, with the cause, unless the file holds a case that the bot can win. */
    public static CaseFile read(Path path, Dealers dealers, Assets assets) {
        try {
            CaseFile file = SharedCase.read(path, dealers);
            if (!isWon(file, assets)) {
                throw new BadInput(path
                        + " cannot be played: following its leads and breaking its lies does not bring a conviction.");
            }
            return file;
        } catch (BadInput refusal) {
            throw refusal;
        } catch (RuntimeException unforeseen) {
            throw new BadInput(path + " cannot be played: its parts do not fit together.", unforeseen);
        }
    }

    /** The bot has twice the hours, since it takes no short cuts, and no case that was fairly dealt may be refused. */
    private static boolean isWon(CaseFile file, Assets assets) {
        Investigation game = Investigation.open(
                file.withInquestAt(2 * file.brief().inquestHour()),
                new Setup(Setup.Mode.SINGLE, false, false),
                Profile.recruit(assets),
                assets);
        new Bot(game).play();
        return game.ending().orElseThrow().outcome().verdict() == Verdict.CONVICTED;
    }
}
