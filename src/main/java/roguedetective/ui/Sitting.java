package roguedetective.ui;

import java.util.List;
import roguedetective.content.Phrases;
import roguedetective.grid.Lists;
import roguedetective.play.Career;
import roguedetective.store.Desk;
import roguedetective.store.OpenCase;
import roguedetective.store.Settings;
import roguedetective.terminal.Display;
import roguedetective.terminal.Key;
import roguedetective.terminal.Theme;

/** What the scenes share from launch to quit. */
final class Sitting {
    final Scenes scenes = new Scenes();
    final WarmUp warmUp = new WarmUp();
    final Desk desk;
    final Keymap keymap;
    final Phrases help;
    /** How many times running the latest key has come, which is all that a terminal tells of a held one. */
    int streak;

    private final Display display;
    private Settings settings;

    Sitting(Display display, Desk desk, Settings settings, Keymap keymap) {
        this.display = display;
        this.desk = desk;
        this.settings = settings;
        this.keymap = keymap;
        help = desk.assets().phrases("help");
        display.device().setMouse(settings.mouse());
        desk.onNotice(() -> display.device().keyboard().post(Key.REDRAW));
    }

    Settings settings() {
        return settings;
    }

    /** Takes effect at once, even if it cannot be kept. */
    void change(String name, Object value) {
        Settings changed = settings.with(name, value);
        settings = changed;
        display.restyle(
                new Theme(
                        desk.assets(),
                        changed.theme(),
                        display.device().capabilities().colours()),
                changed.ascii());
        display.device().setMouse(changed.mouse());
        desk.setDanger(changed.danger());
        Settings.change(desk.home().settings(), Theme.names(desk.assets()), name, value);
    }

    void play(OpenCase open) {
        warmUp.use(open.game());
        scenes.replaceAll(new MapScene(new Inquiry(this, open)));
    }

    void career(String seed) {
        Career career = desk.careers().resumeOrBegin(seed);
        if (career.rewards().isEmpty()) {
            play(desk.open(career));
            return;
        }
        scenes.push(new Menu(
                scenes,
                "Choose one reward before your next case",
                Lists.map(
                        career.rewards(),
                        reward -> new Menu.Choice(
                                reward.label(),
                                () -> play(desk.open(desk.careers().take(career, reward)))))));
    }

    void tell(String title, List<String> paragraphs) {
        scenes.push(new Reading(scenes, title, Line.paragraphs(paragraphs)));
    }

    /** The map shows them among its messages; anywhere else they need a page of their own. */
    void showNotices() {
        List<String> notices = desk.takeNotices();
        if (!notices.isEmpty() && scenes.top() instanceof MapScene map) {
            notices.forEach(map::warn);
        } else if (!notices.isEmpty()) {
            tell("Saving", notices);
        }
    }
}
