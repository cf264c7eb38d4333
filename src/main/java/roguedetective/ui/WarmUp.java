package roguedetective.ui;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Direction;
import roguedetective.play.Investigation;
import roguedetective.play.action.Step;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Journey;
import roguedetective.store.CaseStore;
import roguedetective.terminal.Input;
import roguedetective.terminal.key.Key;

/**
 * Fills the moment after the first frame, until a key comes. Java interprets code for its first two hundred calls, which
 * would make the first two hundred keys three times as slow as the rest; so this asks for as many redraws, which change nothing
 * on the screen, while a copy of the case takes as many steps.
 */
public final class WarmUp implements Input {
    private static final int ROUNDS = 260;

    private final Input keys;
    private final CaseStore store;
    private @Nullable Investigation understudy;
    private int round;

    public WarmUp(Input keys, CaseStore store) {
        this.keys = keys;
        this.store = store;
    }

    @Override
    public Key read() throws IOException {
        if (round >= ROUNDS || store.game().isEmpty() || keys.await(0)) {
            return keys.read();
        }
        Investigation copy = understudy == null ? store.game().orElseThrow().afresh() : understudy;
        if (round == ROUNDS / 2) {
            // Every case begins with the body, and finding anything changes the leads.
            copy.run(new Journey(copy.view(), new Errand.ViewBody()));
            copy.view().legwork().leadsByDistance();
        }
        copy.perform(new Step(Direction.ALL.get(round / 4 % 4)));
        understudy = ++round < ROUNDS ? copy : null;
        return Key.REDRAW;
    }

    @Override
    public boolean await(int millis) {
        return keys.await(millis);
    }
}
