package roguedetective.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import roguedetective.casefile.Rank;
import roguedetective.content.Assets;
import roguedetective.measure.HeadlessGame;
import roguedetective.terminal.device.NativeLibrary;
import roguedetective.terminal.device.Tty;

/** Run once by the launcher, which notes the classes that it loads and archives them for a quicker start. */
final class Rehearsal {
    private Rehearsal() {}

    /** The argument is the folder to keep JLine's native library in. */
    public static void main(String[] arguments) throws IOException {
        NativeLibrary.keepIn(Path.of(arguments[0]));
        // With no terminal this stops short of playing, having done all else that a start does.
        new Program(new Shell(
                        System.in,
                        System.out,
                        System.err,
                        Map.of("ROGUE_DETECTIVE_HOME", arguments[0]),
                        Shell.real().isTerminal()))
                .run("--seed", "1", "--rank", "sergeant");
        System.out.println(Main.class);
        Tty.rehearse();
        try (HeadlessGame headless =
                new HeadlessGame(Assets.builtIn(), Wiring.dealers(Assets.builtIn(), List.of()), 80, 24)) {
            for (Rank rank : Rank.values()) {
                for (String seed : List.of("1", "2", "3")) {
                    headless.store.open(seed, rank);
                    headless.store.openNamed(seed, rank);
                }
            }
            headless.press("k");
            headless.ui.play(headless.store.open("1", Rank.INSPECTOR));
            headless.press("hjklg\r\u001bc\t\t\t\t\u001bg\r\u001b");
            headless.ui.play(headless.store.openNamed("1", Rank.INSPECTOR));
            headless.press("hjklT\r\u001b\u001bg\r\u001bc\t\u001bg\r\u001b");
            headless.finish();
        }
        System.exit(0);
    }
}
