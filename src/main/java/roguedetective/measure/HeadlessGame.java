package roguedetective.measure;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import roguedetective.casefile.truth.Dealers;
import roguedetective.content.Assets;
import roguedetective.store.CaseStore;
import roguedetective.store.Home;
import roguedetective.store.Settings;
import roguedetective.terminal.Display;
import roguedetective.terminal.KeyReader;
import roguedetective.terminal.device.Offscreen;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Capabilities;
import roguedetective.terminal.paint.Theme;
import roguedetective.ui.Game;
import roguedetective.ui.UserInterface;
import roguedetective.ui.WarmUp;
import roguedetective.ui.keys.Keymap;

/** The full-screen game with nobody watching, in a scratch folder: for the benchmark and the rehearsal. */
public final class HeadlessGame implements AutoCloseable {
    public final CaseStore store;
    public final UserInterface ui;

    private final Display screen;
    private final Path scratch;
    private final Offscreen device;

    public HeadlessGame(Assets assets, Dealers dealers, int columns, int rows) throws IOException {
        scratch = Files.createTempDirectory("rogue-detective");
        store = new CaseStore(Home.at(scratch), assets, List.of(), dealers);
        device = new Offscreen(
                OutputStream.nullOutputStream(),
                columns,
                rows,
                Capabilities.of(Map.of("TERM", "xterm-256color", "LANG", "C.UTF-8")));
        screen = new Display(
                device,
                new Theme(assets, Settings.USUAL.theme(), device.capabilities().colours()),
                false);
        screen.startScreen();
        ui = new UserInterface(screen, store, Settings.USUAL, new Keymap(Settings.USUAL, scratch));
    }

    /** Each character is one key, and is answered in full before the next. */
    public void press(String keys) throws IOException {
        for (int i = 0; i < keys.length(); i++) {
            device.keyboard().post(new byte[] {(byte) keys.charAt(i)});
            ui.handle(new KeyReader(screen).read());
            for (boolean busy = true; busy && ui.isOpen(); ) {
                busy = ui.logic();
            }
            redraw();
        }
    }

    void redraw() throws IOException {
        if (ui.isOpen()) {
            screen.show(ui::draw);
        }
    }

    /** Goes round the real loop once, and quits. */
    public void finish() throws IOException {
        device.keyboard().post(Key.CLOSE);
        new Game(screen, new WarmUp(new KeyReader(screen), store), ui).run();
    }

    @Override
    public void close() throws IOException {
        store.close();
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
