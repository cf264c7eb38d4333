package roguedetective.ui;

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
import roguedetective.play.Clock;
import roguedetective.play.Errand;
import roguedetective.play.Event;
import roguedetective.play.Force;
import roguedetective.play.Greet;
import roguedetective.play.Search;
import roguedetective.play.Step;
import roguedetective.play.TakeHint;
import roguedetective.play.UseDoor;
import roguedetective.play.View;
import roguedetective.play.Wait;
import roguedetective.terminal.Canvas;
import roguedetective.terminal.Key;
import roguedetective.village.PersonId;
import roguedetective.village.Tile;

/** Walking the village. */
final class MapScene implements Scene {
    private static final int LONGEST_RUN = 40;

    private final Inquiry inquiry;
    private final View view;
    private final Scenes scenes;
    private final Keymap keymap;
    private final MapScreen screen;
    private final Outings outings;
    private final Messages messages = new Messages();

    /** Whether the key last pressed is the one that brought the messages. */
    private boolean hammering;

    private @Nullable Direction running;
    private int stepsRun;

    MapScene(Inquiry inquiry) {
        this.inquiry = inquiry;
        view = inquiry.view;
        scenes = inquiry.scenes;
        keymap = inquiry.sitting.keymap;
        screen = new MapScreen(inquiry);
        outings = new Outings(inquiry);
        messages.add(Line.of(view.log().get(view.log().size() - 1)));
        messages.add(Line.faint((view.clock().tick() == Clock.START.tick() ? "" : "Resumed. ")
                + English.capital(English.key(view.rank())) + ", seed " + view.seed() + ", edition " + view.edition()
                + (view.setup().repeat() ? ", a repeat." : ".")));
    }

    void warn(String text) {
        inquiry.remark(Event.Kind.WARNING, text);
    }

    @Override
    public boolean logic() {
        boolean busy = running != null ? run(running) : inquiry.advance();
        if (view.isOver()) {
            scenes.replaceAll(new EndingScene(inquiry));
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
            scenes.push(new Reading(scenes, view.whereabouts(), List.copyOf(messages.lines())));
            messages.markRead();
            hammering = false;
        }
    }

    private boolean run(Direction direction) {
        Point next = view.at().plus(direction);
        Tile tile = inquiry.village.terrain().at(next);
        boolean clear = tile.isPassable()
                && (tile != Tile.DOOR || view.isOpen(next))
                && !next.equals(view.body())
                && !Lists.any(view.peopleInSight(), figure -> figure.at().equals(next))
                && !Lists.any(view.foesInSight(), foe -> foe.at().equals(next));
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
        if (view.isChase() || Lists.any(view.foesInSight(), View.Menace::hostile)) {
            tips.addAll(List.of(
                    tip(Command.FIGHT, view.isChase() ? "chase" : "fight"),
                    tip(Command.WHISTLE, "whistle"),
                    tip(Command.KIT, "kit")));
        }
        if (underfoot == Tile.STAIRS_DOWN || underfoot == Tile.STAIRS_UP) {
            tips.add(tip(underfoot == Tile.STAIRS_UP ? Command.UP : Command.DOWN, "stairs"));
        }
        if (!view.hasSearched(view.body()) && view.body().stepsTo(view.at()) <= 2) {
            tips.add(tip(Command.SEARCH, "search"));
        }
        if (view.isAtLockedDoor()) {
            tips.add(tip(Command.FORCE, "force"));
        }
        if (Lists.any(view.itemsInSight(), lying -> lying.at().stepsTo(view.at()) <= 5)) {
            tips.add(tip(Command.TAKE, "take"));
        }
        if (Lists.any(
                view.peopleInSight(), figure -> view.canTalkTo(figure.person().id()))) {
            tips.add(tip(Command.TALK, "talk"));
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
        hammering &= inquiry.sitting.streak > 1;
        if (!hammering) {
            screen.setFresh(false);
        }
        stepsRun = 0;
        running = keymap.run(key).orElse(null);
        if (key.is("Click") && screen.map.camera.area().contains(key.at())) {
            outings.goTo(screen.map.camera.toMap(key.at()), screen.map.scenery);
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
        boolean idle = inquiry.sitting.streak > 1
                && keymap.command(key)
                        .filter(command -> switch (command) {
                            case SEARCH -> true;
                            case SEARCH_ALL ->
                                inquiry.isUnderWay() || inquiry.unfinished().isEmpty();
                            case WHISTLE -> !view.isChase() && !Lists.any(view.foesInSight(), View.Menace::hostile);
                            default -> false;
                        })
                        .isPresent();
        if (idle && !inquiry.isUnderWay()) {
            inquiry.remark(Event.Kind.REFUSAL, "You have just done that.");
        }
        return idle;
    }

    private void obey(Command command) {
        switch (command) {
            case WEST, SOUTH, NORTH, EAST, NORTH_WEST, NORTH_EAST, SOUTH_WEST, SOUTH_EAST ->
                inquiry.attempt(new Step(command.direction().orElseThrow()));
            case GO -> outings.chooseDestination();
            case TALK -> outings.withSomeone("Talk to whom?", person -> new Errand.Call(person, new Greet(person)));
            case FOLLOW -> outings.withSomeone("Follow whom?", Errand.Follow::new);
            case SEARCH -> inquiry.attempt(new Search());
            case SEARCH_ALL ->
                inquiry.start(
                        view.isBelow()
                                ? new Errand.CombTunnel()
                                : new Errand.Comb(view.place().id()));
            case LOOK -> scenes.push(new LookScene(inquiry, screen, outings));
            case DOOR -> inquiry.act(new UseDoor());
            case FORCE -> inquiry.attempt(new Force());
            case DOWN, UP -> outings.takeStairs(command == Command.DOWN);
            case TAKE -> outings.fetch();
            case KIT -> scenes.push(new KitScene(inquiry));
            case WHISTLE -> outings.whistle();
            case FIGHT -> inquiry.start(new Errand.Fight());
            case CASEBOOK -> scenes.push(CasebookScene.browsing(inquiry));
            case MAP -> scenes.push(new VillageScene(inquiry));
            case MESSAGES ->
                scenes.push(new Reading(scenes, "Past messages", Lists.map(view.log(), Line::of)).fromTheEnd());
            case WAIT -> inquiry.act(Wait.MOMENT);
            case SLEEP -> outings.chooseWait();
            case ACCUSE -> scenes.push(inquiry.accusation());
            case HINT -> inquiry.attempt(new TakeHint());
            case HELP -> scenes.push(Help.scene(inquiry.sitting));
            case QUIT -> scenes.close();
        }
    }
}
