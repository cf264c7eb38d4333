package roguedetective.ui.map;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import roguedetective.content.English;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.action.Force;
import roguedetective.play.action.Search;
import roguedetective.play.action.Step;
import roguedetective.play.action.TakeHint;
import roguedetective.play.action.UseDoor;
import roguedetective.play.action.Wait;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Sleuthing;
import roguedetective.play.known.FieldReport;
import roguedetective.play.known.View;
import roguedetective.play.talk.Greet;
import roguedetective.play.values.Event;
import roguedetective.play.values.Figure;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Menace;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.ui.accuse.AccuseScene;
import roguedetective.ui.accuse.GatheringScene;
import roguedetective.ui.casebook.CasebookScene;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.dialog.Reading;
import roguedetective.ui.ending.EndingScene;
import roguedetective.ui.help.Help;
import roguedetective.ui.keys.Command;
import roguedetective.ui.keys.Keymap;
import roguedetective.ui.kit.KitScene;
import roguedetective.ui.overview.VillageScene;
import roguedetective.ui.talk.TalkScene;
import roguedetective.ui.theory.TheoryScene;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Scenes;
import roguedetective.village.PersonId;
import roguedetective.village.Tile;

/** Walking the village. */
public final class MapScene implements Scene {
    private static final int LONGEST_RUN = 40;

    private final Inquiry inquiry;
    private final View view;
    private final Scenes scenes;
    private final Keymap keymap;
    private final MapScreen screen;
    private final Destinations destinations;
    private final Messages messages;

    /** Whether the key last pressed is the one that brought the messages. */
    private boolean hammering;

    private @Nullable Direction running;
    private int stepsRun;

    /** The same charge sheet each time, so that what was filled in stays. */
    private @Nullable AccuseScene accusation;

    public MapScene(Inquiry inquiry) {
        this.inquiry = inquiry;
        view = inquiry.view;
        scenes = inquiry.scenes;
        keymap = inquiry.context.keymap;
        screen = new MapScreen(inquiry);
        destinations = new Destinations(inquiry);
        messages = new Messages(event -> Line.of(event, view));
        messages.add(Line.of(view.log().get(view.log().size() - 1), view));
        messages.add(Line.faint((view.time().tick() == GameTime.START.tick() ? "" : "Resumed. ")
                + English.capital(English.key(view.brief().rank())) + ", "
                + view.brief().title() + ", edition " + view.brief().edition()
                + (view.setup().repeat() ? ", a repeat." : ".")));
        screen.setFresh(!view.brief().opening().isEmpty());
    }

    @Override
    public boolean warn(String text) {
        inquiry.remark(Event.Kind.WARNING, text);
        return true;
    }

    @Override
    public boolean logic() {
        boolean busy = running != null ? run(running) : inquiry.advance();
        if (view.isOver()) {
            scenes.replaceAll(EndingScene.closing(inquiry));
        } else if (view.proceedings().isPresent()) {
            scenes.push(new GatheringScene(inquiry));
        } else if (!busy && !inquiry.latest.isEmpty()) {
            report();
        }
        return busy && !view.isOver();
    }

    /** Talk opens a conversation, and more than fits under the map gets a page. */
    private void report() {
        List<Event> events = List.copyOf(inquiry.latest);
        inquiry.latest.clear();

        Optional<PersonId> partner =
                Lists.first(events, event -> event.with() != null).map(Event::with);
        messages.report(Lists.where(events, event -> event.with() == null), hammering, screen::fits);
        hammering = true;
        screen.setFresh(screen.fits(messages.lines()));
        if (partner.isPresent()) {
            scenes.push(new TalkScene(inquiry, inquiry.village.person(partner.get()), events));
        } else if (!screen.fits(messages.lines())) {
            scenes.push(new Reading(scenes, view.around().whereabouts(), List.copyOf(messages.lines())));
            messages.markRead();
            hammering = false;
        }
    }

    private boolean run(Direction direction) {
        Point next = view.at().plus(direction);
        Tile tile = inquiry.village.terrain().at(next);
        boolean clear = tile.isPassable()
                && ((tile != Tile.DOOR && tile != Tile.GATE) || view.around().isOpen(next))
                && !Lists.any(
                        new FieldReport(view).fresh(), exhibit -> exhibit.at().equals(next))
                && !next.equals(view.body())
                && !Lists.any(
                        view.senses().peopleInSight(), figure -> figure.at().equals(next))
                && !Lists.any(view.senses().foesInSight(), foe -> foe.at().equals(next));
        boolean goesOn = clear
                && inquiry.act(new Step(direction)).isEmpty()
                && inquiry.someoneNew().isEmpty()
                && ++stepsRun < LONGEST_RUN
                && !isBesideAWayIn();
        running = goesOn ? direction : null;
        return goesOn;
    }

    private boolean isBesideAWayIn() {
        return Lists.any(
                Rect.around(view.at(), 0, 1).points(),
                point -> Set.of(Tile.DOOR, Tile.STAIRS_DOWN, Tile.STAIRS_UP)
                                .contains(inquiry.village.terrain().at(point))
                        || (inquiry.village.terrain().at(point) == Tile.PATH
                                && inquiry.village.terrain().at(view.at()) == Tile.ROAD));
    }

    @Override
    public void draw(Canvas canvas) {
        screen.draw(canvas, view.at(), messages.lines(), inquiry.coaching(""), tips());
    }

    private List<String> tips() {
        List<String> tips = new ArrayList<>();
        Tile underfoot = inquiry.village.terrain().at(view.at());
        if (view.isChase() || Lists.any(view.senses().foesInSight(), Menace::hostile)) {
            tips.addAll(List.of(
                    tip(Command.FIGHT, view.isChase() ? "chase" : "fight"),
                    tip(Command.WHISTLE, "whistle"),
                    tip(Command.KIT, "kit")));
        }
        FieldReport field = new FieldReport(view);
        if (Lists.any(view.senses().peopleInSight(), Figure::isFurtive)) {
            tips.addAll(List.of(tip(Command.FOLLOW, "follow"), tip(Command.HIDE, "hide")));
        }
        if (!field.fresh().isEmpty()) {
            tips.add(tip(Command.LOOK, "look"));
        }
        if (Lists.any(field.underfoot(), spoor -> !spoor.finished())) {
            tips.add(tip(Command.FOLLOW, "follow"));
        }
        if (view.around().isBelow() && view.field().isOffered()) {
            tips.add(tip(Command.EXPLORE, "explore"));
        }
        if (underfoot == Tile.STAIRS_DOWN || underfoot == Tile.STAIRS_UP) {
            tips.add(tip(underfoot == Tile.STAIRS_UP ? Command.UP : Command.DOWN, "stairs"));
        }
        if (!view.legwork().hasSearched(view.body()) && view.body().stepsTo(view.at()) <= 2) {
            tips.add(tip(Command.SEARCH, "search"));
        }
        if (view.around().isAtLockedDoor()) {
            tips.addAll(view.field().isOffered() ? List.of(tip(Command.DOOR, "open")) : List.of());
            tips.add(tip(Command.FORCE, "force"));
        }
        if (Lists.any(view.senses().itemsInSight(), lying -> lying.at().stepsTo(view.at()) <= 5)) {
            tips.add(tip(Command.TAKE, "take"));
        }
        if (Lists.any(
                view.senses().peopleInSight(),
                figure -> view.senses().canTalkTo(figure.person().id()))) {
            tips.add(tip(Command.TALK, "talk"));
        }
        if (view.handbook().argument().isPresent()) {
            tips.add(tip(Command.THEORY, "theory"));
        }
        if (inquiry.leads().isEmpty() && !view.isChase()) {
            tips.add(tip(Command.ACCUSE, "accuse"));
        }
        tips.addAll(List.of(
                tip(Command.GO, "go"),
                tip(Command.CASEBOOK, "casebook"),
                tip(Command.SEARCH, "search"),
                tip(Command.QUIT, "quit"),
                tip(Command.MAP, "map"),
                tip(Command.KIT, "kit"),
                tip(Command.ACCUSE, "accuse"),
                tip(Command.HELP, "help")));
        return List.copyOf(new LinkedHashSet<>(tips));
    }

    private String tip(Command command, String word) {
        return keymap.key(command) + " " + word;
    }

    @Override
    public boolean claims(Key key) {
        return keymap.knows(key);
    }

    @Override
    public void handle(Key key) {
        if (isIdleRepeat(key)) {
            return;
        }
        inquiry.stop();
        inquiry.vantage = Optional.empty();
        hammering &= inquiry.context.streak() > 1;
        if (!hammering) {
            screen.setFresh(false);
        }
        stepsRun = 0;
        running = keymap.run(key).orElse(null);
        if (key.is("Click") && screen.map.camera.area().contains(key.at())) {
            destinations.goTo(screen.map.camera.toMap(key.at()), screen.map.scenery);
        }
        keymap.command(key).ifPresent(this::obey);
        if (key.isCharacter() && !keymap.knows(key)) {
            inquiry.remark(
                    Event.Kind.REFUSAL,
                    "The key " + key.name() + " does nothing here. " + keymap.key(Command.HELP) + " lists the keys.");
        }
    }

    /** Searching or whistling twice on one spot gains nothing, and held down would use up the day in seconds. */
    private boolean isIdleRepeat(Key key) {
        boolean idle = inquiry.context.streak() > 1
                && keymap.command(key)
                        .filter(command -> switch (command) {
                            case SEARCH -> true;
                            case SEARCH_ALL ->
                                inquiry.isUnderWay() || inquiry.unfinished().isEmpty();
                            case WHISTLE ->
                                !view.isChase() && !Lists.any(view.senses().foesInSight(), Menace::hostile);
                            default -> false;
                        })
                        .isPresent();
        if (idle && !inquiry.isUnderWay()) {
            inquiry.remark(Event.Kind.REFUSAL, "You have just done that.");
        }
        return idle;
    }

    private void afield(Runnable deed) {
        if (view.field().isOffered()) {
            deed.run();
        } else {
            inquiry.remark(Event.Kind.REFUSAL, "A classic case has no use for that.");
        }
    }

    private void obey(Command command) {
        switch (command) {
            case WEST, SOUTH, NORTH, EAST, NORTH_WEST, NORTH_EAST, SOUTH_WEST, SOUTH_EAST ->
                inquiry.attempt(new Step(command.direction().orElseThrow()));
            case GO -> destinations.chooseDestination();
            case TALK ->
                destinations.withSomeone("Talk to whom?", person -> new Errand.Call(person, new Greet(person)));
            case FOLLOW -> destinations.follow();
            case HIDE -> afield(() -> inquiry.start(new Sleuthing.Hide()));
            case VIEW -> afield(destinations::stand);
            case PACE -> afield(destinations::pace);
            case EXPLORE -> inquiry.start(new Sleuthing.Explore());
            case SEARCH -> inquiry.attempt(new Search());
            case SEARCH_ALL ->
                inquiry.start(
                        view.around().isBelow()
                                ? new Errand.CombTunnel()
                                : new Errand.Comb(view.around().place().id()));
            case LOOK -> scenes.push(new LookScene(inquiry, screen, destinations));
            case DOOR -> inquiry.act(new UseDoor());
            case FORCE -> inquiry.attempt(new Force());
            case DOWN, UP -> destinations.takeStairs(command == Command.DOWN);
            case TAKE -> destinations.fetch();
            case KIT -> scenes.push(new KitScene(inquiry));
            case WHISTLE -> destinations.whistle();
            case FIGHT -> inquiry.start(new Errand.Fight());
            case CASEBOOK -> scenes.push(CasebookScene.browsing(inquiry));
            case MAP -> scenes.push(new VillageScene(inquiry));
            case MESSAGES ->
                scenes.push(new Reading(scenes, "Past messages", Lists.map(view.log(), event -> Line.of(event, view)))
                        .fromTheEnd());
            case WAIT -> inquiry.act(Wait.MOMENT);
            case SLEEP -> scenes.push(new WaitMenu(inquiry).scene());
            case THEORY -> {
                if (view.theory().isPresent()) {
                    scenes.push(new TheoryScene(inquiry));
                } else {
                    inquiry.remark(Event.Kind.REFUSAL, "This case has no theory.");
                }
            }
            case ACCUSE -> {
                accusation = accusation == null ? new AccuseScene(inquiry) : accusation;
                scenes.push(view.theory().isPresent() ? GatheringScene.summons(inquiry) : accusation);
            }
            case HINT -> inquiry.attempt(new TakeHint());
            case HELP ->
                scenes.push(Help.scene(
                        inquiry.context,
                        view.handbook().rulebook(),
                        view.field().isOffered()));
            case QUIT -> scenes.close();
        }
    }
}
