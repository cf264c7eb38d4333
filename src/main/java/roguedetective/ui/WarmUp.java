package roguedetective.ui;

import org.jspecify.annotations.Nullable;
import roguedetective.grid.Direction;
import roguedetective.play.Investigation;
import roguedetective.play.Step;

/**
 * Fills the moment after the first frame, until a key comes. Java interprets code for its first two
 * hundred calls, which would make the first two hundred keys three times as slow as the rest; so
 * the loop goes round that often, unseen, while a copy of the case takes as many steps.
 */
final class WarmUp {
    private static final int ROUNDS = 260;

    private @Nullable Investigation game;
    private @Nullable Investigation understudy;
    private int round;

    void use(Investigation played) {
        game = played;
    }

    boolean isDone() {
        return round >= ROUNDS || game == null;
    }

    void step() {
        if (understudy == null && game != null) {
            understudy = game.afresh();
        }
        if (understudy != null) {
            understudy.perform(new Step(Direction.ALL.get(round / 4 % 4)));
        }
        understudy = ++round < ROUNDS ? understudy : null;
    }
}
