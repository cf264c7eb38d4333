package roguedetective.support;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import roguedetective.play.known.View;
import roguedetective.store.CaseStore;
import roguedetective.store.OpenCase;
import roguedetective.store.Settings;
import roguedetective.terminal.Display;
import roguedetective.terminal.KeyReader;
import roguedetective.terminal.device.Offscreen;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Capabilities;
import roguedetective.terminal.paint.Theme;
import roguedetective.ui.UserInterface;
import roguedetective.ui.keys.Keymap;

/** Plays the full-screen game by keys on a virtual terminal. */
public final class Player implements AutoCloseable {
    public final CaseStore store;
    public final Emulator screen;
    public final Display display;
    public final UserInterface game;
    public OpenCase open;
    public int presses;
    private final Offscreen device;

    public Player(CaseStore store, Settings settings, int columns, int rows, boolean watched) throws IOException {
        this.store = store;
        screen = new Emulator(columns, rows);
        device = new Offscreen(watched ? screen : OutputStream.nullOutputStream(), columns, rows, Capabilities.FULL);
        display = new Display(
                device, new Theme(Cases.ASSETS, settings.theme(), Capabilities.Colours.TRUE), settings.ascii());
        display.startScreen();
        game = new UserInterface(display, store, settings, new Keymap(settings, Path.of("settings.json")));
        redraw();
    }

    public static Player at(Path home, int columns, int rows) throws IOException {
        return new Player(Cases.store(home), Settings.USUAL, columns, rows, true);
    }

    public Player begin(OpenCase opened) throws IOException {
        open = opened;
        game.play(opened);
        return press(Key.REDRAW);
    }

    public View view() {
        return open.game().view();
    }

    public Player press(Key key) throws IOException {
        device.keyboard().post(key);
        answerOneKey();
        return this;
    }

    public Player type(String keys) throws IOException {
        for (int i = 0; i < keys.length(); i++) {
            char key = keys.charAt(i);
            presses++;
            press(Key.of(
                    key == '\n' ? "Enter" : key == '\t' ? "Tab" : key == '\u001b' ? "Escape" : String.valueOf(key)));
        }
        return this;
    }

    public void resize(int columns, int rows) throws IOException {
        device.resize(columns, rows);
        answerOneKey();
    }

    public String text() {
        return screen.text();
    }

    @Override
    public void close() {
        store.close();
    }

    /** Sees any walk through without pause. */
    private void answerOneKey() throws IOException {
        game.handle(new KeyReader(display).read());
        for (boolean busy = true; busy && game.isOpen(); ) {
            busy = game.logic();
        }
        redraw();
    }

    private void redraw() throws IOException {
        if (game.isOpen()) {
            display.show(game::draw);
        }
    }
}
