package roguedetective.ui;

import java.io.IOException;
import java.util.List;
import roguedetective.content.BadInput;
import roguedetective.store.Desk;
import roguedetective.store.OpenCase;
import roguedetective.store.Settings;
import roguedetective.terminal.Canvas;
import roguedetective.terminal.Display;
import roguedetective.terminal.Key;
import roguedetective.terminal.Layouts;

/** The loop. */
public final class Game {
    /** A walk is shown at this pace, which is also how soon a key stops it. */
    private static final int MILLIS_A_STEP = 7;

    private final Display display;
    private final Sitting sitting;
    private final Scenes scenes;
    private boolean busy;
    private String lastKey = "";

    /** A letter of an alphabet that has no Latin reading, until the next key. */
    private String foreign = "";

    public Game(Display display, Desk desk, Settings settings, Keymap keymap) {
        this.display = display;
        sitting = new Sitting(display, desk, settings, keymap);
        scenes = sitting.scenes;
        scenes.push(new TitleScene(sitting));
    }

    /** Opens on the map instead of the title. */
    public void begin(OpenCase open) {
        sitting.play(open);
    }

    public void beginCareer(String seed) {
        sitting.career(seed);
    }

    public void run() throws IOException {
        while (scenes.isOpen()) {
            logic();
            draw();
            handleInput();
        }
    }

    /** One turn of the loop for a caller that is not a player: takes the waiting key, and sees any walk through without pause. */
    public void answerOneKey() throws IOException {
        handle(display.readKey());
        for (busy = true; busy && scenes.isOpen(); ) {
            logic();
        }
        redraw();
    }

    public void redraw() throws IOException {
        if (scenes.isOpen()) {
            draw();
        }
    }

    public boolean isOpen() {
        return scenes.isOpen();
    }

    private void logic() {
        sitting.showNotices();
        busy = scenes.top().logic();
    }

    private void draw() throws IOException {
        Canvas canvas = display.frame();
        scenes.top().draw(canvas);
        if (!foreign.isEmpty()) {
            Page.overTips(canvas, foreign + " is no command. Switch the keyboard to a Latin layout.");
        }
        display.show();
    }

    private void handleInput() throws IOException {
        if ((!busy && sitting.warmUp.isDone()) || display.awaitKey(busy ? MILLIS_A_STEP : 0)) {
            handle(display.readKey());
        } else if (!busy) {
            sitting.warmUp.step();
        }
    }

    private void handle(Key key) {
        if (key.is(Key.CLOSE.name())) {
            scenes.close();
        } else if (!key.is(Key.REDRAW.name())) {
            try {
                sitting.streak = key.is(lastKey) && !key.is("Click") ? sitting.streak + 1 : 1;
                lastKey = key.name();
                Scene scene = scenes.top();
                Key meant = Layouts.meant(key, scene::claims);
                foreign = Layouts.isForeign(meant) && !scene.claims(meant) ? meant.name() : "";
                if (foreign.isEmpty()) {
                    scene.handle(meant);
                }
            } catch (BadInput fault) {
                sitting.tell("Sorry", List.of(fault.getMessage()));
            }
        }
    }
}
