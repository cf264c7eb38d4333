package roguedetective.ui.title;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.grid.Lists;
import roguedetective.store.CaseStore;
import roguedetective.store.Records;
import roguedetective.ui.context.SceneContext;
import roguedetective.ui.dialog.Menu;
import roguedetective.ui.dialog.Reading;
import roguedetective.ui.ending.EndingScene;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Scene;

/** The player's record: the best careers, and each finished case, to be read or played again. */
record RecordMenu(SceneContext context) {
    private static final int CAREERS_SHOWN = 10;

    Scene scene() {
        List<Records.Line> cases = context.store.records().all();
        List<Menu.Choice> choices = new ArrayList<>();
        for (int at = cases.size() - 1; at >= 0; at--) {
            int position = at;
            choices.add(staying(cases.get(at).words(), () -> open(position, cases.get(position))));
        }
        choices.add(staying("Best careers", this::showCareers));
        return new Menu(context.scenes, "Record", choices);
    }

    /** A menu closes as it is chosen from, and this one should be there to come back to. */
    private Menu.Choice staying(String label, Runnable run) {
        return new Menu.Choice(label, () -> {
            context.scenes.push(scene());
            run.run();
        });
    }

    private void showCareers() {
        List<Line> lines = context.store.careers().scores().stream()
                .limit(CAREERS_SHOWN)
                .map(score -> Line.plain(score.words()))
                .toList();
        context.scenes.push(new Reading(
                context.scenes, "Best careers", lines.isEmpty() ? List.of(Line.faint("None yet.")) : lines));
    }

    private void open(int position, Records.Line line) {
        List<Menu.Choice> choices = new ArrayList<>();
        Optional<CaseStore.Finished> kept = context.store.finished(position);
        kept.ifPresent(finished -> choices.add(new Menu.Choice(
                "Read the ending, and replay the evening",
                () -> context.scenes.push(EndingScene.recalling(context, finished.game())))));
        choices.add(new Menu.Choice(
                "Read the report, with your casebook",
                () -> context.scenes.push(new Reading(
                        context.scenes,
                        "Report",
                        Lists.map(context.store.records().reportText(position), Line::plain)))));
        kept.ifPresent(finished -> choices.add(new Menu.Choice(
                "Play it again", () -> context.go.play(finished.again().get()))));
        context.scenes.push(new Menu(context.scenes, line.words(), choices));
    }
}
