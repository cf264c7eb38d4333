package roguedetective.support;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import roguedetective.play.View;
import roguedetective.store.Desk;
import roguedetective.store.Home;
import roguedetective.store.OpenCase;
import roguedetective.store.Settings;
import roguedetective.terminal.Capabilities;
import roguedetective.terminal.Display;
import roguedetective.terminal.Key;
import roguedetective.terminal.Offscreen;
import roguedetective.terminal.Theme;
import roguedetective.ui.Game;
import roguedetective.ui.Keymap;

/** Plays the full-screen game by keys on a virtual terminal. */
public final class Player implements AutoCloseable {
    public final Desk desk;
    public final Emulator screen;
    public final Display display;
    public final Game game;
    public OpenCase open;
    public int presses;
    private final Offscreen device;

    public Player(Desk desk, Settings settings, int columns, int rows, boolean watched) throws IOException {
        this.desk = desk;
        screen = new Emulator(columns, rows);
        device = new Offscreen(watched ? screen : OutputStream.nullOutputStream(), columns, rows, Capabilities.FULL);
        display = new Display(
                device, new Theme(Cases.ASSETS, settings.theme(), Capabilities.Colours.TRUE), settings.ascii());
        game = new Game(display, desk, settings, new Keymap(settings, Path.of("settings.json")));
        game.redraw();
    }

    public static Player at(Path home, int columns, int rows) throws IOException {
        return new Player(new Desk(Home.at(home), Cases.ASSETS, List.of()), Settings.USUAL, columns, rows, true);
    }

    public Player begin(OpenCase opened) throws IOException {
        open = opened;
        game.begin(opened);
        return press(Key.REDRAW);
    }

    public View view() {
        return open.game().view();
    }

    public Player press(Key key) throws IOException {
        device.keyboard().post(key);
        game.answerOneKey();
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
        game.answerOneKey();
    }

    public String text() {
        return screen.text();
    }

    @Override
    public void close() {
        desk.close();
    }
}
