package roguedetective.plain;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import roguedetective.content.English;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Unclear;
import roguedetective.plain.typed.Words;
import roguedetective.play.Investigation;
import roguedetective.play.action.Annotate;
import roguedetective.play.known.View;
import roguedetective.play.values.Event;
import roguedetective.play.values.Mark;
import roguedetective.play.values.Subject;

/** The player's own marks and notes. */
final class Remarks {
    private final Investigation game;
    private final View view;
    private final Nouns nouns;

    Remarks(Investigation game, Nouns nouns) {
        this.game = game;
        this.nouns = nouns;
        view = game.view();
    }

    String mark(Words typed) {
        List<String> all = Lists.map(
                typed.all(),
                word -> word.replaceAll("^(innocent|clear)$", "cleared")
                        .replaceAll("^(guilty|suspicious)$", "suspect"));
        Optional<Mark> mark = Lists.first(
                List.of(Mark.values()),
                each -> !all.isEmpty() && English.key(each).startsWith(all.get(all.size() - 1)));
        if (mark.isEmpty()) {
            throw new Unclear("Say: mark PERSON or NUMBER, and then suspect, cleared, doubted or none.");
        }
        Subject subject = subject(typed.upTo(all.size() - 1).without("as"));
        game.perform(new Annotate(subject, mark.get(), view.note(subject)));
        return "Marked.";
    }

    /** The note is taken from the line as typed, so that it keeps its case and punctuation. */
    String note(String line) {
        Matcher parts =
                Pattern.compile("(?is).*?note\\s+([^:]*?)\\s*:(?!\\d\\d)(.*)").matcher(line);
        if (!parts.matches()) {
            throw new Unclear(
                    "Say: note PERSON or NUMBER, a colon, and your note. Nothing after the colon rubs it out.");
        }
        Subject subject = subject(Words.of(parts.group(1)));
        List<Event> refusal = game.perform(
                new Annotate(subject, view.mark(subject), parts.group(2).strip()));
        return refusal.isEmpty() ? "Noted." : refusal.get(0).text();
    }

    private Subject subject(Words words) {
        return words.numbers().isEmpty()
                ? Subject.of(nouns.suspects().require(words).id())
                : Subject.of(nouns.entry(words.numbers().get(0)));
    }
}
