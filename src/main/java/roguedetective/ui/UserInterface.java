package roguedetective.ui;

import java.util.List;
import roguedetective.content.BadInput;
import roguedetective.grid.Lists;
import roguedetective.play.career.Career;
import roguedetective.store.CaseStore;
import roguedetective.store.OpenCase;
import roguedetective.store.Settings;
import roguedetective.terminal.Display;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.key.Layouts;
import roguedetective.terminal.paint.Canvas;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.context.Navigator;
import roguedetective.ui.context.SceneContext;
import roguedetective.ui.dialog.Menu;
import roguedetective.ui.keys.Keymap;
import roguedetective.ui.map.MapScene;
import roguedetective.ui.title.TitleScene;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Scenes;

/** The full-screen game's scenes: moves the top one on, draws it, and hands it keys. */
public final class UserInterface implements Navigator {
    private final SceneContext context;
    private final Scenes scenes;
    private final CaseStore store;

    /** A letter of an alphabet that has no Latin reading, until the next key. */
    private String foreign = "";

    /** It opens on the title. */
    public UserInterface(Display display, CaseStore store, Settings settings, Keymap keymap) {
        this.store = store;
        context = new SceneContext(display, store, settings, keymap, this);
        scenes = context.scenes;
        title();
    }

    @Override
    public void title() {
        scenes.replaceAll(new TitleScene(context));
    }

    @Override
    public void play(OpenCase open) {
        scenes.replaceAll(new MapScene(new Inquiry(context, open)));
    }

    @Override
    public void career(Career career) {
        if (career.rewards().isEmpty()) {
            play(store.open(career));
            return;
        }
        scenes.push(new Menu(
                scenes,
                "Choose one reward before your next case",
                Lists.map(
                        career.rewards(),
                        reward -> new Menu.Choice(
                                reward.label(),
                                () -> play(store.open(store.careers().take(career, reward)))))));
    }

    public boolean isOpen() {
        return scenes.isOpen();
    }

    /** Moves things on by a step. True if there is more to do without a key, as in a walk. */
    public boolean logic() {
        List<String> unshown =
                Lists.where(store.notices().take(), notice -> !scenes.top().warn(notice));
        if (!unshown.isEmpty()) {
            context.tell("Saving", unshown);
        }
        return scenes.top().logic();
    }

    public void draw(Canvas canvas) {
        scenes.top().draw(canvas);
        if (!foreign.isEmpty()) {
            Page.overTips(canvas, foreign + " is no command. Switch the keyboard to a Latin layout.");
        }
    }

    public void handle(Key key) {
        if (key.is(Key.CLOSE.name())) {
            scenes.close();
        } else if (!key.is(Key.REDRAW.name())) {
            try {
                context.count(key);
                Scene scene = scenes.top();
                Key meant = Layouts.meant(key, scene::claims);
                foreign = Layouts.isForeign(meant) && !scene.claims(meant) ? meant.name() : "";
                if (foreign.isEmpty()) {
                    scene.handle(meant);
                }
            } catch (BadInput fault) {
                context.tell("Sorry", List.of(fault.getMessage()));
            }
        }
    }
}
