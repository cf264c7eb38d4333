package roguedetective.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import roguedetective.content.Assets;
import roguedetective.store.Desk;
import roguedetective.store.Home;
import roguedetective.store.Settings;
import roguedetective.terminal.Capabilities;
import roguedetective.terminal.Display;
import roguedetective.terminal.Offscreen;
import roguedetective.terminal.Theme;
import roguedetective.ui.Game;
import roguedetective.ui.Keymap;

/** The full-screen game with nobody watching, in a scratch folder: for the benchmark and the rehearsal. */
final class Stage implements AutoCloseable {
    final Desk desk;
    final Game game;
    private final Path scratch;
    private final Offscreen device;

    Stage(Assets assets, int columns, int rows) throws IOException {
        scratch = Files.createTempDirectory("rogue-detective");
        desk = new Desk(Home.at(scratch), assets, List.of());
        device = new Offscreen(
                OutputStream.nullOutputStream(),
                columns,
                rows,
                Capabilities.of(Map.of("TERM", "xterm-256color", "LANG", "C.UTF-8")));
        game = new Game(
                new Display(
                        device,
                        new Theme(
                                assets,
                                Settings.USUAL.theme(),
                                device.capabilities().colours()),
                        false),
                desk,
                Settings.USUAL,
                new Keymap(Settings.USUAL, scratch));
    }

    /** Each character is one key, and is answered in full before the next. */
    void press(String keys) throws IOException {
        for (int i = 0; i < keys.length(); i++) {
            device.keyboard().post(new byte[] {(byte) keys.charAt(i)});
            game.answerOneKey();
        }
    }

    @Override
    public void close() throws IOException {
        desk.close();
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
