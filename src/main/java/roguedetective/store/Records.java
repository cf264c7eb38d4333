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
import roguedetective.content.TextFile;
import roguedetective.grid.Lists;
import roguedetective.play.ending.Ending;
import roguedetective.play.known.Dossier;
import roguedetective.play.known.View;
import roguedetective.play.values.Acquaintance;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Subject;
import roguedetective.play.values.Verdict;
import roguedetective.store.disk.Journal;
import roguedetective.store.disk.SafeFile;

/** The player's record: a line, a plain-text report and the case itself for each finished case. */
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

    private static final int LONGEST_REPORT = 1024;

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

    /** What the constable and the doctor remember: the cases that went by a name, each counted once. */
    Acquaintance acquaintance() {
        List<Line> shared = Lists.where(all(), line -> CaseKeys.isNamed(line.key) && !line.repeat);
        return new Acquaintance(
                shared.size(),
                !shared.isEmpty() && shared.get(shared.size() - 1).verdict.equals(Verdict.CONVICTED.words()),
                shared.isEmpty() ? "" : shared.get(0).seed);
    }

    /** The report of the case at this position in {@link #all}. */
    Path report(int position) {
        List<Line> lines = all().subList(0, position + 1);
        String key = lines.get(position).key;
        return report(key, Lists.where(lines, line -> line.key.equals(key)).size());
    }

    /** Throws {@link BadInput} if it cannot be read. */
    public List<String> reportText(int position) {
        return Lists.map(TextFile.read(report(position), LONGEST_REPORT).lines().toList(), Printable::of);
    }

    /** The case as it ended is kept beside its report. */
    static SafeFile kept(Path report) {
        return new SafeFile(
                report.resolveSibling(String.valueOf(report.getFileName()).replaceAll("txt$", "json")));
    }

    boolean hasFinished(String key) {
        return Files.exists(report(key, 1));
    }

    Path file(String key, CaseSave save, Ending ending) throws IOException {
        View view = save.game.view();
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
        kept(report(key, number)).write(save.pieces());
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
