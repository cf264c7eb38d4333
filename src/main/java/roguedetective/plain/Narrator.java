package roguedetective.plain;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import roguedetective.content.English;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.Investigation;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Journey;
import roguedetective.play.known.Askable;
import roguedetective.play.known.Dossier;
import roguedetective.play.known.View;
import roguedetective.play.talk.Ask;
import roguedetective.play.values.Event;
import roguedetective.play.values.Figure;
import roguedetective.play.values.Menace;
import roguedetective.village.Person;

/** Carries out an errand, and tells what came of it. */
final class Narrator {
    private final Investigation game;
    private final View view;

    private final Reports reports;
    private final Mentions mentions;
    private final Consumer<String> out;
    private @Nullable Errand unfinished;

    Narrator(Investigation game, Reports reports, Mentions mentions, Consumer<String> out) {
        this.game = game;
        this.reports = reports;
        this.mentions = mentions;
        this.out = out;
        view = game.view();
    }

    /** With stars round whatever nobody has yet been asked about. */
    void tell(Event event) {
        StringBuilder line = new StringBuilder(event.line());
        int added = 0;
        for (Askable each : Askable.in(event, view)) {
            if (!Lists.any(
                    view.village().living(),
                    person -> view.legwork().hasAsked(person.id(), new Topic.What(each.thing())))) {
                line.insert(each.to() + added, '*').insert(each.from() + added, '*');
                added += 2;
            }
        }
        out.accept(line.toString());
    }

    /** The errand that was stopped short, if the last one was. */
    Optional<Errand> unfinished() {
        return Optional.ofNullable(unfinished);
    }

    /** False if it was refused or interrupted, or has brought danger. */
    boolean carryOut(Errand errand) {
        Point before = view.at();
        int started = view.time().tick();
        Journey journey = new Journey(view, errand);
        List<Event> events = game.run(journey);
        boolean spoke = Lists.any(events, event -> event.with() != null);
        int onTheWay = (int) events.stream()
                .takeWhile(event -> spoke && event.with() == null)
                .count();
        events.subList(0, onTheWay).forEach(event -> tell(event));
        if (spoke && errand instanceof Errand.Call call) {
            Person person = view.village().person(call.who());
            out.accept((before.equals(view.at())
                            ? "You turn to " + person.name()
                            : "You find " + person.name() + " "
                                    + view.around().place().form("at"))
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
                && view.around().place().id().equals(comb.place())) {
            out.accept("You make your way to " + view.around().place().name() + ".");
        }
        events.subList(onTheWay, events.size()).forEach(event -> tell(event));
        events.stream()
                .flatMap(event -> view.casebook().entry(event.entry()).stream())
                .forEach(entry -> entry.fact()
                        .mentioned()
                        .map(Thing::name)
                        .or(() ->
                                Optional.of(Integer.toString(entry.number())).filter(number -> entry.speaker() == null))
                        .ifPresent(mentions::heard));
        if (!view.village().placeAt(before).id().equals(view.around().place().id())) {
            mentions.leave(view.village().placeAt(before));
        }
        boolean stopped = !journey.isCompleted()
                && !view.isOver()
                && view.proceedings().isEmpty()
                && !(errand instanceof Errand.Do);
        unfinished = stopped ? errand : errand instanceof Errand.Do ? unfinished : null;
        if (!view.isOver()
                && view.proceedings().isEmpty()
                && (view.time().tick() != started || view.isChase() || events.isEmpty())) {
            out.accept(
                    spoke
                            ? "(" + view.time().dayAndTime() + ")"
                            : reports.look().get(0));
        }
        if (view.isChase() || (!view.isOver() && Lists.any(view.senses().foesInSight(), Menace::hostile))) {
            out.accept(
                    view.isChase()
                            ? "Say: chase, or: whistle."
                            : "You could say: fight, whistle, shut, or go somewhere else.");
        } else if (Lists.any(view.senses().peopleInSight(), Figure::isFurtive) && !stopped) {
            out.accept("You could say: follow, or: hide.");
        } else if (stopped && !Lists.any(events, event -> event.kind() == Event.Kind.REFUSAL)) {
            out.accept("That was interrupted. To go on with it, say: again.");
        }
        return journey.isCompleted() && !Lists.any(events, event -> event.kind() == Event.Kind.WARNING);
    }
}
