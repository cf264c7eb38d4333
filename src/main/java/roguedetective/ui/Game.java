package roguedetective.ui;

import java.io.IOException;
import roguedetective.terminal.Display;
import roguedetective.terminal.Input;

/** The loop, inside the screen's set-up and tear-down. */
public final class Game {
    /** A walk is shown at this pace, which is also how soon a key stops it. */
    private static final int MILLIS_A_STEP = 7;

    private final Display screen;
    private final Input input;
    private final UserInterface ui;
    private boolean busy;

    public Game(Display screen, Input input, UserInterface ui) {
        this.screen = screen;
        this.input = input;
        this.ui = ui;
    }

    public void run() throws IOException {
        screen.startScreen();
        try {
            while (ui.isOpen()) {
                logic();
                draw();
                handleInput();
            }
        } finally {
            screen.stopScreen();
        }
    }

    private void logic() {
        busy = ui.logic();
    }

    private void draw() throws IOException {
        screen.show(ui::draw);
    }

    private void handleInput() throws IOException {
        if (!busy || input.await(MILLIS_A_STEP)) {
            ui.handle(input.read());
        }
    }
}
