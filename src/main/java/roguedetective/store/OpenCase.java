package roguedetective.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import roguedetective.content.BadInput;
import roguedetective.content.Slots;
import roguedetective.play.Investigation;
import roguedetective.play.ending.Ending;
import roguedetective.play.known.View;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Setup;
import roguedetective.store.disk.CaseLock;
import roguedetective.store.disk.SafeFile;

/** A case that is being played: locked, and saved as it goes. */
public final class OpenCase {
    private final CaseStore store;
    private final String key;
    private final CaseSave save;
    private final SafeFile file;
    private final CaseLock lock;
    private final Autosave autosave;
    private List<String> afterword = List.of();
    private boolean closed;

    OpenCase(CaseStore store, String key, CaseSave save, SafeFile file, CaseLock lock) {
        this.store = store;
        this.key = key;
        this.save = save;
        this.file = file;
        this.lock = lock;
        autosave = new Autosave(save, file, store.notices()::add);
        autosave.start();
    }

    public Investigation game() {
        return save.game;
    }

    /** Writes the case now. False if it could not be, for which there is a notice. */
    public boolean save() {
        return autosave.writeNow();
    }

    /** Saves, or files a finished case away. Safe to call twice, and from a signal's thread. */
    public synchronized void close() {
        if (!closed) {
            closed = true;
            autosave.stop(true);
            game().ending().ifPresent(this::fileAway);
            lock.close();
        }
    }

    /** Lets go without saving. */
    synchronized void abandon() {
        closed = true;
        autosave.stop(false);
        lock.close();
    }

    /** What there is to say once a finished case has been closed: the time against par, where its report is, and how the career stands. */
    public synchronized List<String> afterword() {
        return afterword;
    }

    /** The save goes last, and each step can be repeated, so that being killed half way loses nothing. */
    private void fileAway(Ending ending) {
        View view = game().view();
        try {
            List<String> lines = new ArrayList<>();
            store.par(game())
                    .ifPresent(par -> lines.add(view.assets()
                            .phrases("cases/fieldwork")
                            .say(
                                    "par",
                                    Slots.of(
                                                    "taken",
                                                    GameTime.duration(
                                                            view.time().wakingMinutes()))
                                            .and("par", GameTime.duration(par)))));
            if (view.setup().mode() == Setup.Mode.CAREER) {
                lines.addAll(store.careers().advance(view, ending));
            }
            lines.add("The case report is in " + store.records().file(key, save, ending) + ".");
            afterword = lines;
            file.delete();
        } catch (IOException fault) {
            store.notices().add("Cannot write the case report: " + BadInput.reason(fault) + ".");
        }
    }
}
