package roguedetective.ui.title;

import java.util.List;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.store.Settings;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Theme;
import roguedetective.ui.context.SceneContext;
import roguedetective.ui.dialog.Menu;
import roguedetective.ui.widget.Chooser;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;

/** Changes settings, and keeps them. */
final class OptionsScene implements Scene {
    private static final List<Integer> FONT_SIZES = List.of(12, 14, 16, 18, 20, 24, 28);

    private final SceneContext context;
    private final Chooser chooser = new Chooser();

    OptionsScene(SceneContext context) {
        this.context = context;
    }

    private List<Menu.Choice> options() {
        Settings now = context.settings();
        List<String> themes = Theme.names(context.store.assets());
        String theme = themes.get((themes.indexOf(now.theme()) + 1) % themes.size());
        int font = Lists.first(FONT_SIZES, size -> size > now.fontSize()).orElse(FONT_SIZES.get(0));
        return List.of(
                option("Theme", now.theme(), "theme", theme),
                option("ASCII only", onOff(now.ascii()), "ascii", !now.ascii()),
                option("Mouse", onOff(now.mouse()), "mouse", !now.mouse()),
                option("Danger in new single cases", onOff(now.danger()), "danger", !now.danger()),
                option("No deadline in new single cases", onOff(now.relaxed()), "relaxed", !now.relaxed()),
                option("Font size of the next window", Integer.toString(now.fontSize()), "fontSize", font));
    }

    private Menu.Choice option(String label, String shown, String name, Object next) {
        return new Menu.Choice(label, shown, false, () -> context.change(name, next));
    }

    private static String onOff(boolean on) {
        return on ? "on" : "off";
    }

    @Override
    public void draw(Canvas canvas) {
        Rect body = Page.frame(canvas, "Options", "", List.of("Up/Down move", "Enter change", "Esc back"));
        body = Page.foot(
                canvas,
                body,
                List.of(Line.faint("Keys are rebound in settings.json. The player's guide shows how.")),
                0);
        List<Menu.Choice> options = options();
        chooser.drawLines(
                canvas,
                body,
                options.size(),
                i -> Line.plain(
                        Page.padded(options.get(i).label(), 34) + options.get(i).aside()));
    }

    @Override
    public void handle(Key key) {
        if (Page.isBack(key)) {
            context.scenes.pop();
        } else if (chooser.picks(key) || key.is("Space")) {
            chooser.of(options()).ifPresent(option -> option.run().run());
        }
    }
}
