package roguedetective.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import roguedetective.content.Assets;
import roguedetective.deduction.Rank;
import roguedetective.terminal.Port;
import roguedetective.terminal.Tty;

/** Run once by the launcher, which notes the classes that it loads and archives them for a quicker start. */
final class Rehearsal {
    private Rehearsal() {}

    /** The argument is the folder to keep JLine's native library in. */
    public static void main(String[] arguments) throws IOException {
        Port.keepNativeLibrary(Path.of(arguments[0]));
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
        try (Stage stage = new Stage(Assets.builtIn(), 80, 24)) {
            for (Rank rank : Rank.values()) {
                for (String seed : List.of("1", "2", "3")) {
                    stage.desk.open(seed, rank);
                }
            }
            stage.press("k");
            stage.game.begin(stage.desk.open("1", Rank.INSPECTOR));
            stage.press("hjklg\rqc\t\t\t\tq");
        }
        System.exit(0);
    }
}
