package roguedetective.plain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roguedetective.content.English;
import roguedetective.content.Spelling;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Unclear;
import roguedetective.plain.typed.Words;
import roguedetective.play.Investigation;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.View;
import roguedetective.play.values.GameTime;

/** Obeys one typed line at a time: a command, several in a row, or the answer to a question of its own. */
final class Interpreter {
    private static final String PLEASANTRIES =
            "^((please|i|then|now|and|lets|id|like to|want to|try to|will|wait(?= (wh(o|at|ere|en|y)|how)\\b)) )+(?=.)";
    private static final String YES = "y|yes|yeah|yep|ok|okay|sure|yes please";
    private static final String NO = "n|no|nope|not yet|no thanks|cancel|never mind|nevermind";

    private final View view;
    private final Consumer<String> out;
    private final boolean atTerminal;
    private final Nouns nouns;
    private final Reports reports;
    private final Narrator narrator;
    private final Verbs verbs;
    private final Commands commands;
    private final Arguing arguing;

    /** The commands of the line that are still to do. */
    private final Deque<String> queue = new ArrayDeque<>();

    private String current = "";
    private String previous = "";
    private Unclear.@Nullable Gap gap;
    private @Nullable Runnable onYes;
    private boolean quit;

    /**
     * @param atTerminal whether a person is typing, who is asked before anything costly or final
     * @param save writes the case now, and says whether it could
     */
    Interpreter(Investigation game, Consumer<String> out, boolean atTerminal, BooleanSupplier save) {
        this.out = out;
        this.atTerminal = atTerminal;
        view = game.view();
        nouns = new Nouns(view, out);
        reports = new Reports(view, nouns);
        narrator = new Narrator(game, reports, nouns.mentions, out);
        verbs = new Verbs(out, this::attempt);
        commands = new Commands(view, verbs, nouns, reports, this::attempt);
        commands.learn(atTerminal);
        arguing = new Arguing(view, nouns);
        arguing.learn(verbs);
        new Outdoors(view, nouns).learn(verbs);
        Remarks remarks = new Remarks(game, nouns);
        verbs.report("mark", words -> List.of(remarks.mark(words)));
        verbs.report("clear", words -> List.of(remarks.mark(Words.of(words.text() + " cleared"))));
        verbs.report(
                "suspect",
                words -> words.isEmpty()
                        ? reports.people(words)
                        : List.of(remarks.mark(Words.of(words.text() + " suspect"))));
        verbs.report("note", words -> List.of(remarks.note(current)));
        verbs.verb("s", this::southOrSearch);
        // A script may say "again" after every walk in case it was interrupted, and must not then do it twice.
        verbs.verb("again", words -> again(atTerminal));
        verbs.verb("continue", words -> again(false));
        verbs.verb("repeat", words -> again(true));
        // On the map, g is go.
        verbs.verb("g", words -> verbs.obey(Words.of(words.isEmpty() ? "repeat" : "go " + words.text())));
        verbs.report(
                "save",
                words -> save.getAsBoolean()
                        ? List.of("Saved. The case is also saved as you go.")
                        : List.of("The case is not saved."));
        verbs.report("yes y no", words -> List.of("You have not been asked anything."));
        verbs.verb("quit q exit bye", words -> quit = true);
    }

    boolean hasQuit() {
        return quit;
    }

    void greet() {
        out.accept("Rogue Detective: " + view.village().name() + ". "
                + English.capital(English.key(view.brief().rank()))
                + ", " + view.brief().title() + ", edition " + view.brief().edition()
                + (view.setup().repeat() ? ", a repeat." : "."));
        if (view.time().tick() == GameTime.START.tick()
                && (view.theory().isPresent() || view.casebook().entries().isEmpty())
                && !arguing.isAwaitingAnswer()) {
            narrator.tell(view.log().get(0));
            out.accept(view.assets()
                    .phrases("help")
                    .say(view.theory().isPresent() ? "plain.start.theory" : "plain.start"));
        } else {
            out.accept("Resumed. The inquest is " + view.deadline() + ".");
        }
        view.proceedings()
                .ifPresentOrElse(
                        now -> now.said().forEach(out), () -> reports.look().forEach(out));
        arguing.prompt().forEach(out);
    }

    /** The words that may come next, for completion. */
    List<String> vocabulary(boolean first) {
        return first && gap == null
                ? verbs.names()
                : Stream.concat(nouns.vocabulary().stream(), Stream.of("about", "citing", "until", "body"))
                        .toList();
    }

    void obey(String typed) {
        Runnable yes = onYes;
        Unclear.Gap open = gap;
        onYes = null;
        gap = null;
        if (typed.length() > Dialogue.MAX_LINE) {
            queue.clear();
            out.accept("A line may have at most " + Dialogue.MAX_LINE + " characters.");
            return;
        }
        Words words = Words.of(typed);
        Optional<Words> answer = open == null ? Optional.empty() : answer(open, words);
        if (yes != null && words.matches(YES)) {
            guarded(yes);
        } else if ((yes != null && (words.isEmpty() || words.matches(NO)))
                || (open != null && words.matches(NO) && !words.matches("n"))) {
            queue.clear();
            out.accept("You think better of it.");
        } else if (open != null && answer.isPresent()) {
            nouns.mentions.fill(open, answer.get());
            guarded(() -> obeyOne(current));
        } else if (open != null && !words.isEmpty() && !beginsCommand(words) && !typed.contains(",")) {
            // It is no command, so it was meant for an answer, and the question stands.
            out.accept("That does not answer it.");
            guarded(() -> obeyOne(current));
        } else {
            queue.clear();
            queue.addAll(Clauses.of(typed.strip().equals("?") ? "help" : typed, names(), this::beginsCommand));
        }
        while (!queue.isEmpty() && gap == null && onYes == null && !quit && !view.isOver()) {
            nouns.mentions.forgetAnswers();
            guarded(() -> obeyOne(queue.remove()));
        }
    }

    /** A command is never taken for an answer, unless it is also a name in full, as Mark is. */
    private Optional<Words> answer(Unclear.Gap open, Words words) {
        boolean command = verbs.has(plain(words).first()) && !words.matches("(a|no) .+");
        return words.isEmpty()
                ? Optional.empty()
                : open.reads()
                        .apply(words)
                        .filter(name -> !command
                                || (name.all().containsAll(words.all())
                                        && Lists.any(
                                                names(),
                                                known -> Words.of(known).has(words.first()))));
    }

    private List<String> names() {
        return Stream.concat(nouns.everyone().labels().stream(), nouns.places().labels().stream())
                .toList();
    }

    private static Words plain(Words words) {
        return Words.of(words.text().replaceAll(PLEASANTRIES, ""));
    }

    private boolean beginsCommand(Words words) {
        String first = plain(words).first();
        return verbs.has(first)
                || (first.length() > 3
                        && verbs.meantBy(first).isPresent()
                        && !nouns.topics().knows(Words.of(first)));
    }

    private void guarded(Runnable deed) {
        try {
            deed.run();
        } catch (Unclear unclear) {
            out.accept(String.valueOf(unclear.getMessage()));
            previous = current;
            gap = unclear.gap().orElse(null);
            if (gap == null) {
                dropTheRest();
            }
        }
    }

    private void dropTheRest() {
        if (!queue.isEmpty() && !view.isOver()) {
            out.accept("Left undone: " + String.join(". ", Lists.map(queue, String::strip)));
        }
        queue.clear();
    }

    private void obeyOne(String clause) {
        current = clause;
        Words words = plain(Words.of(clause));
        int comma = clause.indexOf(',');
        List<String> each = commands.oneEach(words);
        if (!each.isEmpty()) {
            for (int i = each.size() - 1; i >= 0; i--) {
                queue.push(each.get(i));
            }
        } else if (verbs.has(words.first())) {
            verbs.obey(words);
        } else if (arguing.isAwaitingAnswer() && !words.isEmpty()) {
            attempt(arguing.answer(words));
        } else if (comma > 0 && nouns.people().knows(Words.of(clause.substring(0, comma)))) {
            commands.address(Words.of(clause.substring(0, comma)), Words.of(clause.substring(comma)));
        } else if (!words.isEmpty()) {
            guess(words);
        }
        previous = words.isEmpty() ? previous : current;
    }

    private void guess(Words words) {
        boolean name = words.matches("[0-9]{1,6}")
                || Lists.any(
                        nouns.everyone().labels(),
                        label -> Words.of(label).all().containsAll(words.all()));
        Optional<String> verb = verbs.meantBy(words.first());
        if (name
                || (verb.isEmpty()
                        && (nouns.things().knowsExactly(words) || nouns.places().knowsExactly(words))
                        && words.text().length() > 3)) {
            verbs.obey(Words.of("look " + words.text()));
            return;
        }
        if (words.matches(".+ (did it|is the (killer|murderer))")) {
            throw new Unclear("Then prove it. To see what the court wants, say: accuse.");
        }
        if (verb.isEmpty()) {
            throw new Unclear("There is no command \"" + words.first() + "\"."
                    + Spelling.didYouMean(
                            words.first(),
                            Lists.where(
                                    verbs.names(),
                                    known -> words.first().length() > 3 && known.regionMatches(0, words.first(), 0, 2)))
                    + " Try: look, leads, go, question, ask, show, search, casebook, timeline, accuse, help.");
        }
        String corrected = current.replaceFirst("(?iu)\\b" + Pattern.quote(words.first()) + "\\b", verb.get());
        Runnable deed = () -> {
            current = corrected;
            verbs.obey(Words.of(verb.get() + " " + words.from(1).text()));
        };
        if (verbs.isWeighty(verb.get())) {
            out.accept("Did you mean " + verb.get() + "? (yes or no)");
            onYes = deed;
        } else {
            out.accept("(" + verb.get() + ")");
            deed.run();
        }
    }

    /** S has always been search. Only straight after another point of the compass can it be trusted to mean south. */
    private void southOrSearch(Words words) {
        boolean south = words.withoutNumbers().isEmpty()
                && (!words.isEmpty()
                        || Compass.direction(Words.of(previous).withoutNumbers().text())
                                .isPresent());
        if (!south && words.isEmpty()) {
            out.accept("(search; for the direction, say: south)");
        }
        current = (south ? "south " : "search ") + words.text();
        verbs.obey(Words.of(current));
    }

    private void again(boolean repeats) {
        current = previous;
        Optional<Errand> unfinished = narrator.unfinished();
        if (unfinished.isPresent()) {
            attempt(unfinished.get());
        } else if (repeats && !previous.isEmpty()) {
            obeyOne(previous);
        } else {
            throw new Unclear("Nothing was interrupted."
                    + (previous.isEmpty() ? "" : " To do the last thing once more, say: repeat."));
        }
    }

    private void attempt(Errand errand) {
        Runnable deed = () -> {
            if (!narrator.carryOut(errand)) {
                dropTheRest();
            }
            arguing.prompt().forEach(out);
        };
        errand.caution(view)
                .filter(caution -> atTerminal)
                .ifPresentOrElse(
                        caution -> {
                            out.accept(caution.question() + " (yes or no)");
                            onYes = deed;
                        },
                        deed);
    }
}
