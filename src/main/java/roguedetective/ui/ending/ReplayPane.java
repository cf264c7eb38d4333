package roguedetective.ui.ending;

import java.util.List;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.ending.Ending;
import roguedetective.play.ending.Replay;
import roguedetective.play.known.View;
import roguedetective.play.values.Figure;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.scenery.Camera;
import roguedetective.ui.scenery.Highlights;
import roguedetective.ui.scenery.Initials;
import roguedetective.ui.scenery.Scenery;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.village.Person;

/** Last evening on the map, stepped forward and back. */
final class ReplayPane {
    private final View view;
    private final Initials initials;
    private final Ending ending;
    private final Replay replay;
    private final Scenery scenery;
    private final Camera camera = new Camera();
    private List<Figure> figures;
    private int frame;
    private int followed;

    /** How many of the pauses have been stopped at. */
    private int paused;

    ReplayPane(View view, Ending ending) {
        this.view = view;
        initials = new Initials(view.village());
        this.ending = ending;
        replay = ending.replay();
        scenery = new Scenery(view);
        followed = ending.killer().index();
        figures = replay.figures(frame);
    }

    void draw(Canvas canvas, Rect area) {
        Figure subject = figures.get(followed);
        int quarter = (frame + Replay.FRAMES_PER_QUARTER - 1) / Replay.FRAMES_PER_QUARTER;
        String heading = replay.clock(frame) + "  Following " + subject.person().name()
                + (subject.person().id().equals(ending.killer())
                        ? ", the killer"
                        : subject.person().isSuspect() ? "" : ", the victim")
                + ", " + view.village().placeAt(subject.at()).form("at");
        Rect map = Page.foot(canvas, area, List.of(Line.heading(heading), caption(quarter)), 4);
        camera.follow(
                subject.at(),
                map.grown(1, 0),
                view.village().cellars(),
                view.village().terrain().width());
        scenery.draw(canvas, camera, true);
        for (Figure figure : figures) {
            put(canvas, figure);
        }
        put(canvas, subject);
        canvas.placeCursor(camera.toScreen(subject.at()));
    }

    private Line caption(int quarter) {
        return Lists.first(
                        replay.pauses().subList(0, paused).stream()
                                .skip(Math.max(0, paused - 1))
                                .toList(),
                        pause -> pause.quarter() * Replay.FRAMES_PER_QUARTER == frame)
                .map(pause ->
                        pause.odd() ? new Line(pause.words(), Style.of(Ink.CLUE).inBold()) : Line.plain(pause.words()))
                .orElseGet(() -> Line.plain((frame % Replay.FRAMES_PER_QUARTER == 0
                                ? ""
                                : "By " + view.evening().clock(quarter) + ": ")
                        + replay.caption(quarter)));
    }

    /** Goes on to the next moment worth stopping at. False if there is none. */
    boolean playOn() {
        if (paused == replay.pauses().size()) {
            return false;
        }
        Replay.Pause pause = replay.pauses().get(paused++);
        frame = pause.quarter() * Replay.FRAMES_PER_QUARTER;
        followed = pause.who().index();
        figures = replay.figures(frame);
        return true;
    }

    private void put(Canvas canvas, Figure figure) {
        Person person = figure.person();
        boolean dead = !person.isSuspect() && frame >= ending.quarterOfDeath() * Replay.FRAMES_PER_QUARTER;
        camera.put(
                canvas,
                figure.at(),
                dead ? '%' : initials.of(person),
                person.id().equals(ending.killer())
                        ? Highlights.FOE
                        : person.isSuspect() ? Initials.style(person) : Highlights.CLUE);
    }

    void handle(Key key) {
        int wanted = switch (key.name()) {
            case "l", "Right", "Space", "WheelDown" -> frame + 1;
            case "h", "Left", "Backspace", "WheelUp" -> frame - 1;
            case "L", "Shift+Right", "PageDown" -> frame + Replay.FRAMES_PER_QUARTER;
            case "H", "Shift+Left", "PageUp" -> frame - Replay.FRAMES_PER_QUARTER;
            case "Home" -> 0;
            case "End" -> replay.frames();
            case "m" -> ending.quarterOfDeath() * Replay.FRAMES_PER_QUARTER;
            default -> frame;
        };
        frame = Math.max(0, Math.min(replay.frames() - 1, wanted));
        followed = Math.floorMod(followed + (key.is("j", "Down") ? 1 : key.is("k", "Up") ? -1 : 0), figures.size());
        figures = replay.figures(frame);
    }
}
