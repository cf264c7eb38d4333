package roguedetective.plain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.Chapter;
import roguedetective.content.Printable;
import roguedetective.evidence.Evening;
import roguedetective.grid.Lists;
import roguedetective.play.Investigation;
import roguedetective.play.action.GiveUp;
import roguedetective.play.career.Career;
import roguedetective.play.ending.Ending;
import roguedetective.play.ending.Replay;
import roguedetective.play.known.View;
import roguedetective.play.values.Event;
import roguedetective.store.CaseStore;
import roguedetective.store.OpenCase;
import roguedetective.terminal.line.Teletype;

/** Reads lines and prints answers until the case or the input ends. */
public final class Dialogue {
    public static final int MAX_LINE = 1000;

    private final Teletype teletype;
    private final boolean interactive;
    private final UnaryOperator<String> spelling;
    private final CaseStore store;

    /** On a pipe each line is echoed after a prompt, so that the output reads as a whole. */
    public Dialogue(Teletype teletype, boolean interactive, UnaryOperator<String> spelling, CaseStore store) {
        this.teletype = teletype;
        this.interactive = interactive;
        this.spelling = spelling;
        this.store = store;
    }

    /** Asks for a reward first, if one is due. */
    public void playCareer(Career inHand) throws IOException {
        Career career = inHand;
        while (!career.rewards().isEmpty()) {
            say("Choose one reward before your next case. Type its number.");
            for (int i = 0; i < career.rewards().size(); i++) {
                say((i + 1) + ". " + career.rewards().get(i).label());
            }
            String line = read();
            if (line == null || line.strip().matches("(?i)q|quit")) {
                return;
            }
            int choice = line.strip().matches("\\d") ? Integer.parseInt(line.strip()) : 0;
            career = choice >= 1 && choice <= career.rewards().size()
                    ? store.careers().take(career, career.rewards().get(choice - 1))
                    : career;
        }
        play(store.open(career));
    }

    public void play(OpenCase open) throws IOException {
        Investigation game = open.game();
        View view = game.view();
        Interpreter interpreter = new Interpreter(game, this::say, interactive, open::save);
        teletype.completeWith(first -> Lists.map(interpreter.vocabulary(first), spelling));
        store.notices().take().forEach(this::say);
        interpreter.greet();
        while (!view.isOver() && !interpreter.hasQuit() && !teletype.isBroken()) {
            String line = read();
            if (line == null) {
                break;
            }
            interpreter.obey(line);
            store.notices().take().forEach(this::say);
        }
        // A script that stops at its accusation is owed a verdict, even if the killer has bolted.
        if (view.isChase() && !interpreter.hasQuit()) {
            say("The input has ended, so you leave it to the constable.");
            game.perform(new GiveUp());
        }
        open.close();
        List<String> notices = store.notices().take();
        notices.forEach(this::say);
        game.ending()
                .ifPresentOrElse(
                        ending -> conclude(ending, open),
                        () -> say(notices.isEmpty() ? "The case is saved." : "The case may not be saved."));
    }

    private void conclude(Ending ending, OpenCase open) {
        List<Chapter> chapters = new ArrayList<>(ending.chapters());
        Replay replay = ending.replay();
        Evening evening = open.game().view().evening();
        chapters.add(
                2,
                new Chapter(
                        "The evening",
                        evening.quarters().stream()
                                .filter(quarter -> !replay.caption(quarter).isEmpty())
                                .map(quarter -> evening.clock(quarter) + " " + replay.caption(quarter))
                                .toList()));
        // A gathering has been heard as it went.
        List<Event> log = open.game().view().log();
        if (ending.outcome().account().contains(log.get(log.size() - 1).text())) {
            chapters.remove(0);
        }
        for (Chapter chapter : chapters) {
            say("");
            say(chapter.title().toUpperCase(Locale.ROOT));
            chapter.paragraphs().forEach(this::say);
        }
        say("");
        ending.share().forEach(this::say);
        open.afterword().forEach(this::say);
        say("Verdict: " + ending.outcome().verdict().words());
    }

    private @Nullable String read() throws IOException {
        String line = teletype.read(MAX_LINE);
        if (!interactive && line != null && line.length() <= MAX_LINE) {
            say("> " + line);
        }
        return line;
    }

    private void say(String text) {
        teletype.print(spelling.apply(Printable.of(text)));
    }
}
