package roguedetective.cli;

import java.io.PrintWriter;

/** Shows how far a long job has got, on standard error and only if that is a terminal. */
final class ProgressBar {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final boolean shown;
    private int percent = -1;

    ProgressBar(Shell shell) {
        err = Shell.writer(shell.err());
        shown = shell.isTerminal().test("Error");
    }

    void show(int done, int total) {
        int now = (int) (100L * done / total);
        if (shown && now != percent) {
            String bar = "[" + "#".repeat(now * WIDTH / 100) + ".".repeat(WIDTH - now * WIDTH / 100) + "] " + done + "/"
                    + total;
            err.print("\r" + (done == total ? " ".repeat(bar.length()) + "\r" : bar));
            err.flush();
        }
        percent = now;
    }
}
