package roguedetective.ui.context;

import java.util.List;
import roguedetective.content.Phrases;
import roguedetective.store.CaseStore;
import roguedetective.store.Settings;
import roguedetective.terminal.Display;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Theme;
import roguedetective.ui.dialog.Reading;
import roguedetective.ui.keys.Keymap;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Scenes;

/** What the scenes share from launch to quit. */
public final class SceneContext {
    public final Scenes scenes = new Scenes();
    public final Navigator go;
    public final CaseStore store;
    public final Keymap keymap;
    public final Phrases help;
    /** How many times running the latest key has come. */
    private int streak;

    private String lastKey = "";

    private final Display display;
    private Settings settings;

    public SceneContext(Display display, CaseStore store, Settings settings, Keymap keymap, Navigator go) {
        this.go = go;
        this.display = display;
        this.store = store;
        this.settings = settings;
        this.keymap = keymap;
        help = store.assets().phrases("help");
        display.device().setMouse(settings.mouse());
        store.notices().onNotice(() -> display.device().keyboard().post(Key.REDRAW));
    }

    public void count(Key key) {
        streak = key.is(lastKey) && !key.is("Click") ? streak + 1 : 1;
        lastKey = key.name();
    }

    /** All that a terminal tells of a held key. */
    public int streak() {
        return streak;
    }

    public Settings settings() {
        return settings;
    }

    /** Takes effect at once, even if it cannot be kept. */
    public void change(String name, Object value) {
        Settings changed = settings.with(name, value);
        settings = changed;
        display.restyle(
                new Theme(
                        store.assets(),
                        changed.theme(),
                        display.device().capabilities().colours()),
                changed.ascii());
        display.device().setMouse(changed.mouse());
        store.follow(changed);
        Settings.change(store.home().settings(), Theme.names(store.assets()), name, value);
    }

    public void tell(String title, List<String> paragraphs) {
        scenes.push(new Reading(scenes, title, Line.paragraphs(paragraphs)));
    }
}
