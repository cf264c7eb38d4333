package roguedetective.store;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
    /** A finished career. */
    public record Score(String date, String seed, String fate, int convictions, int score) {
        public String words() {
            return Printable.of(score + "  " + fate + " with " + English.count(convictions, "conviction") + ", " + date
                    + ", seed " + seed);
        }
    }

    private final Assets assets;
    private final Notices notices;
    private final SafeFile file;
    private final Journal<Score> scores;
    /** Stands in for the file when that cannot be written. */
    private @Nullable Career unsaved;

    Careers(Home home, Assets assets, Notices notices) {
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
                        text -> SaveFormat.unwrap(
                                text,
                                (format, document) -> document.read(
                                        "career",
                                        part -> part.as(StoredCareer.class).restore())),
                        true,
                        notices::add);
        return career.filter(each -> !each.isOver());
    }

    /** The career in hand, or else a new one from this seed. */
    public Career resumeOrBegin(String seed) {
        return current().orElseGet(() -> keep(Career.begin(seed, assets)));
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
                            career.score()),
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
            file.write(SaveFormat.wrap(Map.of("career", SaveFormat.part(StoredCareer.of(career)))));
            unsaved = null;
        } catch (IOException fault) {
            unsaved = career;
            notices.add("Cannot save the career: " + BadInput.reason(fault) + ".");
        }
        return career;
    }
}
