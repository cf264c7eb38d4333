package roguedetective.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import roguedetective.casefile.Chapter;
import roguedetective.content.English;
import roguedetective.content.Printable;
import roguedetective.play.ending.Ending;
import roguedetective.play.known.Dossier;
import roguedetective.play.known.View;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Subject;
import roguedetective.store.disk.Journal;
import roguedetective.store.disk.SafeFile;

/** The player's record: a line and a plain-text report for each finished case. */
public final class Records {
    /** One finished case. A line from before cases had names does not say what its seed is called. */
    public record Line(
            String date,
            String key,
            String seed,
            String rank,
            String verdict,
            int minutes,
            int hints,
            int score,
            boolean repeat,
            Optional<String> called) {
        public String words() {
            return Printable.of(date + "  " + rank + ", " + called.orElse("seed") + " " + seed + ": " + verdict + " in "
                    + GameTime.duration(minutes) + ", " + English.count(hints, "hint") + ", score " + score
                    + (repeat ? " (repeat)" : ""));
        }
    }

    private final Home home;
    private final Journal<Line> journal;

    Records(Home home) {
        this.home = home;
        journal = new Journal<>(home.data().resolve("record.jsonl"), Line.class);
    }

    /** Oldest first. */
    public List<Line> all() {
        return journal.read();
    }

    boolean hasFinished(String key) {
        return Files.exists(report(key, 1));
    }

    Path file(String key, View view, Ending ending) throws IOException {
        List<String> text = new ArrayList<>(ending.share());
        for (Chapter chapter : ending.chapters()) {
            text.add("\n" + chapter.title().toUpperCase(Locale.ROOT));
            text.addAll(chapter.paragraphs());
        }
        Dossier dossier = new Dossier(view);
        text.add("\nYOUR CASEBOOK");
        view.village()
                .suspects()
                .forEach(person -> text.add(dossier.particulars(person) + dossier.remarks(Subject.of(person.id()))));
        view.casebook().entries().forEach(entry -> text.add("[" + entry.number() + "] " + dossier.annotated(entry)));
        int number = 1;
        while (view.setup().repeat() && Files.exists(report(key, number))) {
            number++;
        }
        new SafeFile(report(key, number)).write(String.join("\n", text) + "\n");
        journal.add(
                new Line(
                        Seeds.today(),
                        key,
                        view.brief().seed(),
                        English.key(view.brief().rank()),
                        ending.outcome().verdict().words(),
                        ending.minutesTaken(),
                        view.hintsTaken(),
                        ending.score(),
                        view.setup().repeat(),
                        Optional.of(view.brief().called())),
                !view.setup().repeat());
        return report(key, number);
    }

    private Path report(String key, int number) {
        return home.reports().resolve(key + (number == 1 ? "" : "-" + number) + ".txt");
    }
}
