package roguedetective.ui.map;

import java.util.ArrayList;
import java.util.List;
import roguedetective.play.action.Wait;
import roguedetective.play.known.View;
import roguedetective.play.values.GameTime;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.dialog.Menu;
import roguedetective.ui.widget.Scene;

/** Asks how long to wait. */
final class WaitMenu {
    private final Inquiry inquiry;
    private final View view;

    WaitMenu(Inquiry inquiry) {
        this.inquiry = inquiry;
        view = inquiry.view;
    }

    Scene scene() {
        List<Menu.Choice> choices =
                new ArrayList<>(List.of(wait("Ten minutes", Wait.minutes(10)), wait("Half an hour", Wait.minutes(30))));
        choices.add(view.time().light() == GameTime.Light.NIGHT ? 0 : 2, until("Sleep until morning", 7 * 60));
        for (int ahead = 1; ahead < 24; ahead++) {
            int minute = (view.time().minuteOfDay() / 60 + ahead) % 24 * 60;
            choices.add(until("Until " + new GameTime(minute * GameTime.MINUTE).clock(), minute));
        }
        return new Menu(inquiry.scenes, "Wait how long? It is " + view.time().dayAndTime(), choices).filtered();
    }

    private Menu.Choice until(String label, int minute) {
        return wait(label, Wait.until(minute, view.time()));
    }

    private Menu.Choice wait(String label, Wait wait) {
        boolean late = view.time().tick() + wait.ticks() >= view.inquest().tick();
        return new Menu.Choice(label, late ? "past the inquest" : "", late, () -> inquiry.attempt(wait));
    }
}
