package roguedetective.store;

import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import roguedetective.content.BadInput;
import roguedetective.store.disk.SafeFile;

/** Writes a case on a thread of its own, shortly after each change. It sleeps for good while nothing changes. */
final class Autosave {
    /** Long enough to gather a run of keys into one write, and well inside the half second that may be lost. */
    private static final long GATHER_MILLIS = 150;

    private final CaseSave save;
    private final SafeFile file;
    private final Consumer<String> warn;
    private final BlockingQueue<Boolean> changes = new LinkedBlockingQueue<>(1);
    private final Thread thread = new Thread(this::run, "autosave");
    private boolean stopped;
    private boolean failing;

    Autosave(CaseSave save, SafeFile file, Consumer<String> warn) {
        this.save = save;
        this.file = file;
        this.warn = warn;
    }

    void start() {
        save.game.onChange(() -> changes.offer(true));
        changes.offer(true);
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        try {
            while (changes.take()) {
                Thread.sleep(GATHER_MILLIS);
                changes.clear();
                if (!write()) {
                    return;
                }
            }
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
        }
    }

    /** A failure is told again, since the player has asked. */
    synchronized boolean writeNow() {
        failing = false;
        return write() && !failing;
    }

    /** False once stopped. */
    private synchronized boolean write() {
        try {
            if (!stopped) {
                file.write(save.pieces());
            }
            failing = false;
        } catch (IOException fault) {
            if (!failing) {
                warn.accept("Cannot save to " + file.path().getParent() + ": " + BadInput.reason(fault)
                        + ". You can play on, but the case may be lost when you quit.");
            }
            failing = true;
        } catch (RuntimeException bug) {
            // Left uncaught, it would print over the game and end all saving unannounced.
            warn.accept("Cannot save, because of an internal error: " + bug + ". The last good save is kept.");
            stopped = true;
        }
        return !stopped;
    }

    /** After an internal error the state is suspect, and the last good save is better left alone. */
    synchronized void stop(boolean writeFirst) {
        failing &= !writeFirst;
        if (writeFirst) {
            write();
        }
        stopped = true;
        changes.offer(false);
    }
}
