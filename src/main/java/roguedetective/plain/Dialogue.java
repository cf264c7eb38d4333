package roguedetective.plain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Printable;
import roguedetective.evidence.Span;
import roguedetective.grid.Lists;
import roguedetective.play.Career;
import roguedetective.play.Ending;
import roguedetective.play.GiveUp;
import roguedetective.play.Investigation;
import roguedetective.play.Replay;
import roguedetective.play.View;
import roguedetective.store.Desk;
import roguedetective.store.OpenCase;
import roguedetective.terminal.Teletype;

/** Reads lines and prints answers until the case or the input ends. */
public final class Dialogue {
    public static final int MAX_LINE = 1000;

    private final Teletype teletype;
    private final boolean interactive;
    private final UnaryOperator<String> spelling;
    private final Desk desk;

    /** On a pipe each line is echoed after a prompt, so that the output reads as a whole. */
    public Dialogue(Teletype teletype, boolean interactive, UnaryOperator<String> spelling, Desk desk) {
        this.teletype = teletype;
        this.interactive = interactive;
        this.spelling = spelling;
        this.desk = desk;
    }

    /** Asks for a reward first, if one is due. */
    public void playCareer(String seed) throws IOException {
        Career career = desk.careers().resumeOrBegin(seed);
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
                    ? desk.careers().take(career, career.rewards().get(choice - 1))
                    : career;
        }
        play(desk.open(career));
    }

    public void play(OpenCase open) throws IOException {
        Investigation game = open.game();
        View view = game.view();
        Interpreter interpreter = new Interpreter(game, this::say, interactive, open::save);
        teletype.completeWith(first -> Lists.map(interpreter.vocabulary(first), spelling));
        desk.takeNotices().forEach(this::say);
        interpreter.greet();
        while (!view.isOver() && !interpreter.hasQuit() && !teletype.isBroken()) {
            String line = read();
            if (line == null) {
                break;
            }
            interpreter.obey(line);
            desk.takeNotices().forEach(this::say);
        }
        // A script that stops at its accusation is owed a verdict, even if the killer has bolted.
        if (view.isChase() && !interpreter.hasQuit()) {
            say("The input has ended, so you leave it to the constable.");
            game.perform(new GiveUp());
        }
        open.close();
        List<String> notices = desk.takeNotices();
        notices.forEach(this::say);
        game.ending()
                .ifPresentOrElse(
                        ending -> conclude(ending, open),
                        () -> say(notices.isEmpty() ? "The case is saved." : "The case may not be saved."));
    }

    private void conclude(Ending ending, OpenCase open) {
        List<Ending.Chapter> chapters = new ArrayList<>(ending.chapters());
        Replay replay = ending.replay();
        chapters.add(
                2,
                new Ending.Chapter(
                        "The evening",
                        IntStream.range(0, Span.QUARTERS)
                                .filter(quarter -> !replay.caption(quarter).isEmpty())
                                .mapToObj(quarter -> Span.clock(quarter) + " " + replay.caption(quarter))
                                .toList()));
        for (Ending.Chapter chapter : chapters) {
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
