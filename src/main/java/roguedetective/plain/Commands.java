package roguedetective.plain;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Unclear;
import roguedetective.plain.typed.Words;
import roguedetective.play.action.Drop;
import roguedetective.play.action.Force;
import roguedetective.play.action.GiveUp;
import roguedetective.play.action.TakeHint;
import roguedetective.play.action.Use;
import roguedetective.play.action.UseDoor;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Sleuthing;
import roguedetective.play.known.View;
import roguedetective.play.talk.Greet;
import roguedetective.village.Person;

/** The commands of the game, each with its synonyms. */
final class Commands {
    private static final String LISTS =
            "leads|people|suspects|casebook|notes|entries|clues|evidence|things|objects|places|times|map|timeline|kit|inventory|rules|help|status|exits";

    private final View view;
    private final Verbs verbs;
    private final Nouns nouns;
    private final Reports reports;
    private final Consumer<Errand> carryOut;
    private final Questions questions;
    private final Orders orders;

    Commands(View view, Verbs verbs, Nouns nouns, Reports reports, Consumer<Errand> carryOut) {
        this.view = view;
        this.verbs = verbs;
        this.nouns = nouns;
        this.reports = reports;
        this.carryOut = carryOut;
        questions = new Questions(view, nouns);
        orders = new Orders(view, nouns, questions);
    }

    void learn(boolean atTerminal) {
        going();
        talking();
        handling();
        reading();
        verbs.errand("wait z rest", words -> new Errand.Do(Waits.of(words, false, atTerminal, view)));
        verbs.errand("sleep", words -> new Errand.Do(Waits.of(words, true, atTerminal, view)));
        verbs.errand("hint", words -> new Errand.Do(new TakeHint()));
        verbs.verb("accuse charge", this::accuse);
    }

    /** "Take the bone and the flask", or "take all", as one command for each; empty if it names only the one. */
    List<String> oneEach(Words words) {
        Words objects = words.from(1);
        boolean takes = words.first().matches("take|get|pick|grab");
        List<String> each = List.of();
        if (objects.matches("(up )?(all|everything)") && (takes || words.first().equals("drop"))) {
            each = (takes ? nouns.lying() : nouns.kit()).labels();
        } else if (objects.has("and")
                && !objects.has("about")
                && nouns.places().find(objects).isEmpty()
                && (takes || words.first().matches("drop|x|examine|search|look|question|talk|interview"))) {
            each = Lists.where(Arrays.asList(objects.text().split("\\band\\b", -1)), part -> !part.isBlank());
        }
        return Lists.map(each, object -> words.first() + " " + object.strip());
    }

    /** For "Ada, where were you at ten?" */
    void address(Words who, Words what) {
        Person person = nouns.people().require(who);
        Words topic = what.without("tell", "me");
        carryOut.accept(
                topic.isEmpty() || topic.matches("hello|hi|good \\w+")
                        ? questions.call(person, new Greet(person.id()))
                        : questions.ask(person, topic));
    }

    private void going() {
        verbs.verb("go visit find goto enter", words -> {
            if (words.matches("on")) {
                verbs.obey(Words.of("continue"));
            } else if (nouns.things().knowsExactly(words)
                    && !Mentions.isPronoun(words)
                    && !nouns.places().knows(words)
                    && !nouns.people().knows(words)
                    && !words.has("body")) {
                Thing thing = nouns.things().require(words);
                if (view.canInspect(thing)) {
                    carryOut.accept(new Sleuthing.Inspect(thing));
                } else {
                    reports.thing(thing).forEach(verbs::say);
                }
            } else if (words.matches("to (sleep|bed)")) {
                verbs.obey(Words.of("sleep"));
            } else {
                carryOut.accept(
                        words.matches("down|up|downstairs|upstairs")
                                ? orders.stairs(words.text().startsWith("down"))
                                : orders.walk(words));
            }
        });
        verbs.errand("walk step move run head travel return approach", orders::walk);
        for (Direction direction : Direction.ALL) {
            // "north east" is two words for one direction.
            verbs.errand(
                    String.join(" ", Compass.spellings(direction)),
                    words -> orders.head(
                            Compass.direction(Compass.spellings(direction).get(0)
                                            + words.withoutNumbers().text())
                                    .orElse(direction),
                            words));
        }
        verbs.errand("leave out outside", words -> orders.leave());
        verbs.errand("follow tail trail track", orders::follow);
        verbs.errand("lead next", orders::lead);
        verbs.errand("down descend d", words -> orders.stairs(true));
        verbs.errand("up climb ascend u", words -> orders.stairs(words.has("down")));
        verbs.errand("explore", words -> orders.explore());
    }

    private void talking() {
        verbs.errand("question talk interview speak t interrogate quiz chat", questions::question);
        verbs.errand("ask a enquire inquire", questions::ask);
        verbs.errand("hello hi greet call say", words -> {
            Person person = questions.someone(words.without("hello", "hi"));
            return questions.call(person, new Greet(person.id()));
        });
        verbs.verb("tell", words -> {
            if (words.first().equals("me")) {
                verbs.obey(Words.of((nouns.mentions.partner().isPresent() ? "ask " : "what ")
                        + words.from(1).text()));
            } else {
                carryOut.accept(questions.ask(words));
            }
        });
        verbs.verb("show confront present list", words -> {
            Words listed = words.without("me", "all").meant();
            if (listed.matches(LISTS) && !words.has("to")) {
                verbs.obey(listed);
            } else {
                carryOut.accept(questions.show(words));
            }
        });
        verbs.errand("bully threaten intimidate", questions::bully);
    }

    private void handling() {
        verbs.verb("take get pick grab", words -> {
            if (words.matches("(a )?look( .*)?")) {
                verbs.obey(words.from(words.find("look")));
            } else if (words.matches("(the |a )?(lock|hint|help|inventory|out)|.*\\bstatement\\b.*")) {
                verbs.obey(
                        words.has("lock")
                                ? Words.of("force")
                                : words.has("statement")
                                        ? Words.of("question "
                                                + words.without("statement").text())
                                        : words.meant());
            } else {
                carryOut.accept(words.first().equals("off") ? questions.offer(words.from(1)) : orders.take(words));
            }
        });
        verbs.errand(
                "use wear wield remove throw offer put equip eat drink light turn",
                words -> words.has("down")
                        ? new Errand.Do(new Drop(nouns.kit().require(words.without("down"))))
                        : questions.offer(words.without("away")));
        verbs.errand("give", words -> {
            boolean up = words.matches("up( (on )?(the |this )?case)?");
            if (!up && words.matches("up on .*")) {
                throw new Unclear("To rule someone out, say: mark PERSON cleared. To end the case, say only: give up.");
            }
            return up
                    ? new Errand.Do(new GiveUp())
                    : words.numbers().size() == 1 && !nouns.kit().knows(words)
                            ? questions.show(words)
                            : questions.offer(words);
        });
        verbs.errand("drop discard", words -> new Errand.Do(new Drop(nouns.kit().require(words))));
        verbs.errand("whistle blow", words -> new Errand.Do(new Use(nouns.kit().require(Words.of("whistle")))));
        verbs.errand("fight chase attack hit strike kill", words -> {
            if (!view.isChase()
                    && view.senses().foesInSight().isEmpty()
                    && nouns.people().knowsExactly(words)) {
                throw new Unclear("The Chief Constable would not like it. Try asking, or showing an entry.");
            }
            return new Errand.Fight();
        });
        verbs.verb("arrest", words -> {
            if (view.isChase() || !view.senses().foesInSight().isEmpty() || words.isEmpty()) {
                carryOut.accept(new Errand.Fight());
            } else {
                verbs.obey(Words.of("accuse " + words.text()));
            }
        });
        verbs.errand("force unlock break", words -> new Errand.Do(new Force()));
        verbs.errand("open close shut knock", words -> new Errand.Do(new UseDoor()));
    }

    private void reading() {
        Examining sights = new Examining(view, nouns, reports, orders, carryOut);
        Queries queries = new Queries(view, nouns, reports, questions, carryOut);
        Phrases help = view.assets().phrases("help");
        verbs.report("search", words -> sights.examine(words, true));
        verbs.verb("examine inspect x investigate check", orList(words -> sights.examine(words, false)));
        verbs.verb("look l describe study consult", orList(sights::look));
        English.split(Queries.OPENERS)
                .forEach(word -> verbs.report(word, words -> queries.answer(Words.of(word + " " + words.text()))));
        verbs.report("status time score health", words -> reports.status());
        verbs.report("leads todo", words -> reports.leads());
        verbs.report("people suspects person", reports::people);
        verbs.report(
                "casebook c entry entries read notes compare notebook journal clues evidence recall review",
                sights::read);
        verbs.report("things objects weapons", words -> reports.things());
        verbs.report(
                "motives",
                words -> view.theory().isPresent()
                        ? reports.labels(view.casebook().entries(Matter.GRUDGE))
                        : reports.casebook(Words.of("motive")));
        verbs.report("places", words -> reports.places());
        verbs.report("exits", words -> Compass.exits(view));
        verbs.report("times map m distance", reports::times);
        verbs.report("timeline alibis", reports::timeline);
        verbs.report("kit inventory inv i", words -> reports.kit());
        verbs.report(
                "rules",
                words -> Stream.of(view.handbook().rulebook())
                        .flatMap(book -> Stream.of(book.fairPlay(), book.reasoning(), book.court()))
                        .flatMap(List::stream)
                        .toList());
        verbs.report(
                "help h commands verbs about info",
                words -> words.has("accuse", "accusing")
                        ? reports.charge()
                        : view.field().isOffered() && words.has("danger", "fieldwork")
                                ? view.assets().phrases("cases/fieldwork").all("help")
                                : help.all(
                                        words.has("danger")
                                                ? "danger"
                                                : view.theory().isPresent() ? "plain.theory" : "plain"));
        verbs.report("undo restart restore load", words -> help.all("plain.undo"));
        verbs.report("listen smell touch think stop thanks thank", words -> help.all("plain.senses"));
    }

    /** "Check the timeline" is the command timeline. */
    private Consumer<Words> orList(Function<Words, List<String>> lines) {
        return words -> {
            if (words.meant().matches(LISTS + "|time")
                    && !words.has("for")
                    && nouns.places().find(words).isEmpty()) {
                verbs.obey(words.meant());
            } else {
                lines.apply(words).forEach(verbs::say);
            }
        };
    }

    private void accuse(Words words) {
        if (words.isEmpty()) {
            reports.charge().forEach(verbs::say);
        } else {
            carryOut.accept(ChargeReader.of(words, nouns));
        }
    }
}
