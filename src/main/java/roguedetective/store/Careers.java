package roguedetective.store;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.stored.Document;
import roguedetective.casefile.stored.Misfit;
import roguedetective.casefile.truth.Variety;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.content.Printable;
import roguedetective.play.career.Career;
import roguedetective.play.ending.Ending;
import roguedetective.play.known.View;
import roguedetective.store.disk.Journal;
import roguedetective.store.disk.SafeFile;
import roguedetective.store.disk.SaveFormat;
import roguedetective.store.parts.StoredCareer;

/** The career in hand, and the score table of those that are over. */
public final class Careers {
    /** A finished career. A line from before cases had names does not say what its seed is called. */
    public record Score(String date, String seed, String fate, int convictions, int score, Optional<String> called) {
        public String words() {
            return Printable.of(score + "  " + fate + " with " + English.count(convictions, "conviction") + ", " + date
                    + ", " + called.orElse("seed") + " " + seed);
        }
    }

    private final Assets assets;
    private final Variety variety;
    private final Notices notices;
    private final SafeFile file;
    private final Journal<Score> scores;
    /** Stands in for the file when that cannot be written. */
    private @Nullable Career unsaved;

    Careers(Home home, Assets assets, Variety variety, Notices notices) {
        this.variety = variety;
        this.assets = assets;
        this.notices = notices;
        file = new SafeFile(home.data().resolve("career.json"));
        scores = new Journal<>(home.data().resolve("scores.jsonl"), Score.class);
    }

    /** Best first. */
    public List<Score> scores() {
        return scores.read().stream()
                .sorted(Comparator.comparingInt(score -> -score.score()))
                .toList();
    }

    public Optional<Career> current() {
        Optional<Career> career = unsaved != null
                ? Optional.of(unsaved)
                : file.read(
                        text -> SaveFormat.unwrap(text, (format, document) -> restore(document)), true, notices::add);
        return career.filter(each -> !each.isOver());
    }

    private static Career restore(Document document) {
        List<String> names = document.has("series")
                ? document.read("series", part -> part.as(StoredCareer.Series.class))
                        .names()
                : List.of();
        Misfit.unless(
                names.isEmpty() || names.size() == Career.RANKS.size(),
                "series",
                "it must name " + Career.RANKS.size() + " cases");
        return document.read("career", part -> part.as(StoredCareer.class).restore(names));
    }

    /** The career in hand, or else a new one of classic cases from this seed. */
    public Career resumeOrBeginClassic(String seed) {
        return current().orElseGet(() -> keep(Career.begin(seed, List.of(), assets)));
    }

    /** The career in hand, or else a new one from this name, in which no trick comes twice. */
    public Career resumeOrBegin(String name) {
        return current().orElseGet(() -> keep(Career.begin(name, variety.series(name, Career.RANKS.size()), assets)));
    }

    public Career take(Career career, Career.Reward reward) {
        return keep(career.taking(reward));
    }

    /** Counts a finished case towards the career, unless it has been counted already. */
    List<String> advance(View view, Ending ending) throws IOException {
        Optional<Career> before =
                current().filter(career -> career.caseSeed().equals(view.brief().seed()));
        if (before.isEmpty()) {
            return List.of();
        }
        Career career = before.get().after(view, ending);
        if (career.isOver()) {
            scores.add(
                    new Score(
                            Seeds.today(),
                            career.seed(),
                            career.fate(),
                            career.cases().size() - career.failures(),
                            career.score(),
                            Optional.of(view.brief().called())),
                    true);
        }
        keep(career);
        return career.isOver()
                ? career.notice(assets)
                : List.of("Your career goes on, with case " + (career.cases().size() + 1) + " of " + Career.RANKS.size()
                        + " as " + English.key(career.rank()) + "."
                        + (career.failures() > 0 ? " One more failure will end it." : ""));
    }

    private Career keep(Career career) {
        try {
            Map<String, byte[]> parts = new TreeMap<>(Map.of("career", SaveFormat.part(StoredCareer.of(career))));
            if (!career.names().isEmpty()) {
                parts.put("series", SaveFormat.part(new StoredCareer.Series(career.names())));
            }
            file.write(SaveFormat.wrap(parts));
            unsaved = null;
        } catch (IOException fault) {
            unsaved = career;
            notices.add("Cannot save the career: " + BadInput.reason(fault) + ".");
        }
        return career;
    }
}
