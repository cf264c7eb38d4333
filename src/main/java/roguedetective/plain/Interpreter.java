package roguedetective.plain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Spelling;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.Annotate;
import roguedetective.play.Ask;
import roguedetective.play.Clock;
import roguedetective.play.Dossier;
import roguedetective.play.Drop;
import roguedetective.play.Errand;
import roguedetective.play.Event;
import roguedetective.play.Force;
import roguedetective.play.GiveUp;
import roguedetective.play.Investigation;
import roguedetective.play.Journey;
import roguedetective.play.Mark;
import roguedetective.play.TakeHint;
import roguedetective.play.Use;
import roguedetective.play.UseDoor;
import roguedetective.play.View;
import roguedetective.village.Person;

/** Obeys one typed line at a time. */
final class Interpreter {
    private final Investigation game;
    private final View view;
    private final Consumer<String> out;
    private final Phrases help;
    private final Orders orders;
    private final Questions questions;
    private final Reports reports;
    private final Nouns nouns;
    private final Map<String, Consumer<Words>> verbs = new LinkedHashMap<>();
    private @Nullable Errand unfinished;
    private String line = "";
    private boolean quit;

    Interpreter(Investigation game, Consumer<String> out) {
        this.game = game;
        this.out = out;
        view = game.view();
        help = view.assets().phrases("help");
        questions = new Questions(view);
        orders = new Orders(view, questions);
        reports = new Reports(view);
        nouns = new Nouns(view);
        learnErrands();
        learnReports();
    }

    private void learnErrands() {
        errand(
                "go visit find goto enter",
                words -> words.text().matches("down|up")
                        ? orders.stairs(words.has("down"))
                        : words.text().equals("on") ? again() : orders.walk(words));
        errand("walk step move", orders::walk);
        errand("question talk interview speak t", questions::question);
        errand("ask", questions::ask);
        errand("show confront", questions::show);
        errand("search examine inspect s x", orders::search);
        errand("follow", orders::follow);
        errand("lead next", orders::lead);
        errand("again continue", words -> again());
        errand("wait z", words -> orders.wait(words, false));
        errand("sleep", words -> orders.wait(words, true));
        errand("bully threaten", questions::bully);
        errand("take get pick", orders::take);
        errand(
                "use wear wield remove throw offer put",
                words -> new Errand.Do(new Use(nouns.kit().require(words))));
        errand("drop", words -> new Errand.Do(new Drop(nouns.kit().require(words))));
        errand("whistle blow", words -> new Errand.Do(new Use(nouns.kit().require(Words.of("whistle")))));
        errand("fight chase attack arrest", words -> new Errand.Fight());
        errand("force", words -> new Errand.Do(new Force()));
        errand("open close shut", words -> new Errand.Do(new UseDoor()));
        errand("down descend", words -> orders.stairs(true));
        errand("up climb", words -> orders.stairs(false));
        errand("explore", words -> orders.explore());
        errand("hint", words -> new Errand.Do(new TakeHint()));
        errand(
                "give",
                words -> words.text().equals("up")
                        ? new Errand.Do(new GiveUp())
                        : new Errand.Do(new Use(nouns.kit().require(words))));
        verb("accuse", words -> {
            if (words.isEmpty()) {
                reports.charge().forEach(out);
            } else {
                carryOut(Charge.of(words, nouns));
            }
        });
        verb("mark", this::mark);
        verb("note", this::note);
        verb("quit q exit save", words -> quit = true);
    }

    private void learnReports() {
        report(
                "look l",
                words -> words.isFiller() || words.has("around")
                        ? reports.look()
                        : words.has("body") ? List.of("Say: examine body.") : reports.people(words));
        report("status time score health", words -> reports.status());
        report("leads", words -> reports.leads());
        report("people suspects person", reports::people);
        verb("who", words -> {
            if (words.has("could", "access")) {
                carryOut(questions.askAnyone(words));
            } else {
                reports.people(words.first().equals("is") ? words.from(1) : words)
                        .forEach(out);
            }
        });
        report("casebook c entry entries read notes compare", reports::casebook);
        report("things objects", words -> reports.things());
        report("places", words -> reports.places());
        report("times map distance", reports::times);
        report("timeline", reports::timeline);
        report("kit inventory inv", words -> reports.kit());
        report(
                "rules",
                words -> Stream.of("rules", "reasoning", "counts")
                        .flatMap(key -> help.all(key).stream())
                        .toList());
        report("help h commands", words -> words.has("danger") ? help.all("danger") : help.all("plain"));
    }

    private void verb(String names, Consumer<Words> deed) {
        English.split(names).forEach(name -> verbs.put(name, deed));
    }

    private void errand(String names, Function<Words, Errand> parse) {
        verb(names, words -> carryOut(parse.apply(words)));
    }

    private void report(String names, Function<Words, List<String>> lines) {
        verb(names, words -> lines.apply(words).forEach(out));
    }

    boolean hasQuit() {
        return quit;
    }

    void greet() {
        out.accept("Rogue Detective: " + view.village().name() + ". " + English.capital(English.key(view.rank()))
                + ", seed " + view.seed() + ", edition " + view.edition()
                + (view.setup().repeat() ? ", a repeat." : "."));
        if (view.clock().tick() == Clock.START.tick()
                && view.casebook().entries().isEmpty()) {
            out.accept(view.log().get(0).text());
            out.accept(help.say("plain.start"));
        } else {
            out.accept("Resumed. The inquest is at " + view.inquest().dayAndTime() + ".");
        }
        reports.look().forEach(out);
    }

    void obey(String typed) {
        line = typed;
        Words words = Words.of(typed.strip().equals("?") ? "help" : typed.length() > Dialogue.MAX_LINE ? "" : typed);
        while (words.all().size() > 1 && List.of("please", "i", "then", "now").contains(words.first())) {
            words = words.from(1);
        }
        try {
            if (typed.length() > Dialogue.MAX_LINE) {
                throw new Unclear("A line may have at most " + Dialogue.MAX_LINE + " characters.");
            }
            Consumer<Words> verb = verbs.get(words.first());
            if (verb != null) {
                verb.accept(words.from(1));
            } else if (!words.isEmpty()) {
                throw new Unclear("There is no command \"" + words.first() + "\"."
                        + Spelling.didYouMean(words.first(), verbs.keySet())
                        + " Try: look, leads, go, question, ask, show, search, casebook, timeline, accuse, help.");
            }
        } catch (Unclear unclear) {
            out.accept(String.valueOf(unclear.getMessage()));
        }
    }

    private Errand again() {
        if (unfinished == null) {
            throw new Unclear("Nothing was interrupted.");
        }
        return unfinished;
    }

    private void carryOut(Errand errand) {
        Point before = view.at();
        int started = view.clock().tick();
        Journey journey = new Journey(view, errand);
        List<Event> events = game.run(journey);
        boolean spoke = Lists.any(events, event -> event.with() != null);
        int onTheWay = (int) events.stream()
                .takeWhile(event -> spoke && event.with() == null)
                .count();
        events.subList(0, onTheWay).forEach(event -> out.accept(event.line()));
        if (spoke && errand instanceof Errand.Call call) {
            Person person = view.village().person(call.who());
            out.accept((before.equals(view.at())
                            ? "You turn to " + person.name()
                            : "You find " + person.name() + " " + view.place().form("at"))
                    + "."
                    + (person.isSuspect()
                                    && call.action() instanceof Ask ask
                                    && ask.topics().size() > 1
                            ? " " + English.capital(person.trade()) + "; " + new Dossier(view).looks(person) + "."
                            : ""));
        }
        if (errand instanceof Errand.Comb comb
                && !before.equals(view.at())
                && !view.village().placeAt(before).id().equals(comb.place())
                && view.place().id().equals(comb.place())) {
            out.accept("You make your way to " + view.place().name() + ".");
        }
        events.subList(onTheWay, events.size()).forEach(event -> out.accept(event.line()));
        boolean stopped = !journey.isCompleted() && !view.isOver() && !(errand instanceof Errand.Do);
        unfinished = stopped ? errand : errand instanceof Errand.Do ? unfinished : null;
        if (!view.isOver() && (view.clock().tick() != started || view.isChase() || events.isEmpty())) {
            out.accept(
                    spoke
                            ? "(" + view.clock().dayAndTime() + ")"
                            : reports.look().get(0));
        }
        if (view.isChase() || (!view.isOver() && Lists.any(view.foesInSight(), View.Menace::hostile))) {
            out.accept(
                    view.isChase()
                            ? "Say: chase, or: whistle."
                            : "You could say: fight, whistle, shut, or go somewhere else.");
        } else if (stopped && !Lists.any(events, event -> event.kind() == Event.Kind.REFUSAL)) {
            out.accept("That was interrupted. To go on with it, say: again.");
        }
    }

    private void mark(Words words) {
        List<String> all = words.all();
        Optional<Mark> mark = Lists.first(
                List.of(Mark.values()),
                each -> !all.isEmpty() && English.key(each).startsWith(all.get(all.size() - 1)));
        if (mark.isEmpty()) {
            throw new Unclear("Say: mark PERSON or NUMBER, and then suspect, cleared, doubted or none.");
        }
        Annotate.Subject subject =
                subject(new Words(Lists.where(all.subList(0, all.size() - 1), word -> !word.equals("as"))));
        game.perform(new Annotate(subject, mark.get(), view.note(subject)));
        out.accept("Marked.");
    }

    /** The note is taken from the line as typed, so that it keeps its case and punctuation. */
    private void note(Words words) {
        Matcher parts =
                Pattern.compile("(?is).*?note\\s+([^:]*?)\\s*:(?!\\d\\d)(.*)").matcher(line);
        if (words.isEmpty() || !parts.matches()) {
            throw new Unclear(
                    "Say: note PERSON or NUMBER, a colon, and your note. Nothing after the colon rubs it out.");
        }
        Annotate.Subject subject = subject(Words.of(parts.group(1)));
        List<Event> refusal = game.perform(
                new Annotate(subject, view.mark(subject), parts.group(2).strip()));
        out.accept(refusal.isEmpty() ? "Noted." : refusal.get(0).text());
    }

    private Annotate.Subject subject(Words words) {
        return words.numbers().isEmpty()
                ? Annotate.Subject.of(nouns.suspects().require(words).id())
                : Annotate.Subject.of(nouns.entry(words.numbers().get(0)));
    }
}
