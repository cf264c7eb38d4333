package roguedetective.ui.context;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.Handbook;
import roguedetective.casefile.Lead;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Journey;
import roguedetective.play.errand.Sleuthing;
import roguedetective.play.field.LookOut;
import roguedetective.play.known.Caution;
import roguedetective.play.known.Dossier;
import roguedetective.play.known.View;
import roguedetective.play.values.Event;
import roguedetective.play.values.Figure;
import roguedetective.play.values.Setup;
import roguedetective.play.world.Action;
import roguedetective.store.OpenCase;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.dialog.Confirmation;
import roguedetective.ui.scenery.Initials;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Scenes;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** What the scenes of one case share: the game, the errand in hand, and what has just happened. */
public final class Inquiry {
    public final SceneContext context;
    public final Scenes scenes;
    public final OpenCase open;
    public final View view;
    public final Village village;
    public final Dossier dossier;
    public final Initials initials;
    /** What has happened since the last key on the map. */
    public final List<Event> latest = new ArrayList<>();

    /** The casebook's page when it was last shut. */
    public int bookmark;

    /** How many paragraphs of the gathering have been shown. */
    public int heard;

    /** The place whose view of last night is on the map, until the next key. */
    public Optional<PlaceId> vantage = Optional.empty();

    private List<Lead> leads;

    private final Set<PersonId> noticed = new HashSet<>();
    private final Set<PersonId> furtive = new HashSet<>();
    private @Nullable Journey journey;
    private @Nullable Errand errand;

    public Inquiry(SceneContext context, OpenCase open) {
        this.context = context;
        this.open = open;
        scenes = context.scenes;
        view = open.game().view();
        village = view.village();
        dossier = new Dossier(view);
        initials = new Initials(village);
        leads = view.legwork().leadsByDistance();
        someoneNew();
    }

    public List<Event> act(Action action) {
        List<Event> events = open.game().perform(action);
        latest.addAll(events);
        if (action instanceof LookOut look) {
            vantage = Optional.of(look.from());
        }
        // Leads change only when something is reported, so a plain step need not work them out again.
        leads = events.isEmpty() ? leads : view.legwork().leadsByDistance();
        return events;
    }

    /** Acts on the player's say-so, asking first if it is costly or final. */
    public void attempt(Action action) {
        ifSure(action, () -> act(action));
    }

    public void ifSure(Action action, Runnable deed) {
        ifSure(new Errand.Do(action).caution(view), deed);
    }

    private void ifSure(Optional<Caution> caution, Runnable deed) {
        caution.ifPresentOrElse(question -> scenes.push(new Confirmation(scenes, question, deed)), deed);
    }

    /** The open leads, for showing; where to go for each may be out of date. */
    public List<Lead> leads() {
        return leads;
    }

    /** A remark of the screen's own, which is no part of the case. */
    public void remark(Event.Kind kind, String text) {
        latest.add(new Event(kind, text, null, 0));
    }

    public void start(Errand next) {
        ifSure(next.caution(view), () -> {
            errand = next;
            journey = new Journey(view, next);
        });
    }

    public boolean isUnderWay() {
        return journey != null;
    }

    public void stop() {
        journey = null;
    }

    /** The errand that was stopped short, if the last one was. */
    public Optional<Errand> unfinished() {
        return Optional.ofNullable(errand);
    }

    /** Takes one step of the errand in hand. False when there is no more to do. */
    public boolean advance() {
        Journey going = journey;
        if (going == null) {
            return false;
        }
        Optional<Action> next = going.next();
        boolean threatened = view.field().tryst().isPresent();
        next.ifPresent(action -> going.observe(act(action)));
        if (going.isCompleted()) {
            errand = null;
        }
        Optional<Person> stranger =
                someoneNew().filter(person -> errand instanceof Errand.Go || errand instanceof Errand.Reach);
        stranger.ifPresent(person ->
                remark(Event.Kind.NARRATION, "You notice " + person.name() + ", whom you have not questioned."));
        // Whoever is seen slipping off is worth a change of plan.
        Optional<Figure> intriguing =
                errand instanceof Errand.Follow || errand instanceof Sleuthing.Hide || going.isCompleted()
                        ? Optional.empty()
                        : Lists.first(
                                view.senses().peopleInSight(),
                                figure -> figure.isFurtive()
                                        && furtive.add(figure.person().id()));
        intriguing.ifPresent(figure -> remark(
                Event.Kind.NARRATION,
                "You stop. " + figure.person().first() + " does not want to be seen, and might be worth following."));
        boolean alarmed = !threatened && view.field().tryst().isPresent();
        if (next.isEmpty() || going.isCompleted() || alarmed || stranger.isPresent() || intriguing.isPresent()) {
            stop();
        }
        return journey != null;
    }

    /** A suspect seen for the first time and not yet questioned. */
    public Optional<Person> someoneNew() {
        List<Person> fresh = Lists.where(
                Lists.map(view.senses().peopleInSight(), Figure::person), person -> noticed.add(person.id()));
        return Lists.first(
                fresh, person -> person.isSuspect() && !view.legwork().hasAsked(person.id(), Topic.General.EVENING));
    }

    /** What the guided case has to say just now; nothing in any other case. */
    public List<Line> coaching(String scene) {
        if (view.setup().mode() != Setup.Mode.GUIDED || view.isOver()) {
            return List.of();
        }
        Handbook.Lesson lesson = view.handbook().lesson(view.legwork()).orElseThrow();
        String key = "coach." + lesson.key() + scene;
        return List.of(new Line(
                "> "
                        + context.help.say(
                                context.help.has(key) || scene.isEmpty() ? key : "coach" + scene,
                                context.keymap.fill(lesson.slots())),
                Style.of(Ink.GOOD).inBold()));
    }
}
