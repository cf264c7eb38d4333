package roguedetective.ui;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Lists;
import roguedetective.play.Action;
import roguedetective.play.Caution;
import roguedetective.play.Coach;
import roguedetective.play.Dossier;
import roguedetective.play.Errand;
import roguedetective.play.Event;
import roguedetective.play.Journey;
import roguedetective.play.Lead;
import roguedetective.play.Setup;
import roguedetective.play.Topic;
import roguedetective.play.View;
import roguedetective.store.OpenCase;
import roguedetective.terminal.Ink;
import roguedetective.terminal.Style;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** What the scenes of one case share: the game, the errand in hand, and what has just happened. */
final class Inquiry {
    final Sitting sitting;
    final Scenes scenes;
    final OpenCase open;
    final View view;
    final Village village;
    final Dossier dossier;
    final Initials initials;
    /** What has happened since the last key on the map. */
    final List<Event> latest = new ArrayList<>();

    /** The casebook's page when it was last shut. */
    int bookmark;

    private List<Lead> leads;
    private @Nullable AccuseScene accusation;
    private final Set<PersonId> noticed = new HashSet<>();
    private @Nullable Journey journey;
    private @Nullable Errand errand;

    Inquiry(Sitting sitting, OpenCase open) {
        this.sitting = sitting;
        this.open = open;
        scenes = sitting.scenes;
        view = open.game().view();
        village = view.village();
        dossier = new Dossier(view);
        initials = new Initials(village);
        leads = view.leadsByDistance();
        someoneNew();
    }

    List<Event> act(Action action) {
        List<Event> events = open.game().perform(action);
        latest.addAll(events);
        // Leads change only when something is reported, so a plain step need not work them out again.
        leads = events.isEmpty() ? leads : view.leadsByDistance();
        return events;
    }

    /** Acts on the player's say-so, asking first if it is costly or final. */
    void attempt(Action action) {
        ifSure(Caution.before(action, view), () -> act(action));
    }

    void ifSure(Optional<Caution> caution, Runnable deed) {
        caution.ifPresentOrElse(question -> scenes.push(new Confirmation(scenes, question, deed)), deed);
    }

    /** The open leads, for showing; where to go for each may be out of date. */
    List<Lead> leads() {
        return leads;
    }

    /** The same charge sheet each time, so that what was filled in stays. */
    Scene accusation() {
        accusation = accusation == null ? new AccuseScene(this) : accusation;
        return accusation;
    }

    /** A remark of the screen's own, which is no part of the case. */
    void remark(Event.Kind kind, String text) {
        latest.add(new Event(kind, text, null, 0));
    }

    void start(Errand next) {
        ifSure(Caution.before(next, view), () -> {
            errand = next;
            journey = new Journey(view, next);
        });
    }

    boolean isUnderWay() {
        return journey != null;
    }

    void stop() {
        journey = null;
    }

    /** The errand that was stopped short, if the last one was. */
    Optional<Errand> unfinished() {
        return Optional.ofNullable(errand);
    }

    /** Takes one step of the errand in hand. False when there is no more to do. */
    boolean advance() {
        Journey going = journey;
        if (going == null) {
            return false;
        }
        Optional<Action> next = going.next();
        next.ifPresent(action -> going.observe(act(action)));
        if (going.isCompleted()) {
            errand = null;
        }
        Optional<Person> stranger =
                someoneNew().filter(person -> errand instanceof Errand.Go || errand instanceof Errand.Reach);
        stranger.ifPresent(person ->
                remark(Event.Kind.NARRATION, "You notice " + person.name() + ", whom you have not questioned."));
        if (next.isEmpty() || going.isCompleted() || stranger.isPresent()) {
            stop();
        }
        return journey != null;
    }

    /** A suspect seen for the first time and not yet questioned. */
    Optional<Person> someoneNew() {
        List<Person> fresh =
                Lists.where(Lists.map(view.peopleInSight(), View.Figure::person), person -> noticed.add(person.id()));
        return Lists.first(fresh, person -> person.isSuspect() && !view.hasAsked(person.id(), Topic.General.EVENING));
    }

    /** What the guided case has to say just now; nothing in any other case. */
    List<Line> coaching(String scene) {
        if (view.setup().mode() != Setup.Mode.GUIDED || view.isOver()) {
            return List.of();
        }
        Coach.Lesson lesson = Coach.next(view);
        String key = "coach." + lesson.key() + scene;
        return List.of(new Line(
                "> "
                        + sitting.help.say(
                                sitting.help.has(key) || scene.isEmpty() ? key : "coach" + scene,
                                sitting.keymap.fill(lesson.slots())),
                Style.of(Ink.GOOD).inBold()));
    }
}
