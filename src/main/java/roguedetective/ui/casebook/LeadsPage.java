package roguedetective.ui.casebook;

import java.util.List;
import roguedetective.casefile.Lead;
import roguedetective.grid.Rect;
import roguedetective.play.errand.Errand;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.widget.Chooser;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;

/** The inquiries not yet made. */
final class LeadsPage implements BookPage {
    private final Inquiry inquiry;
    private final boolean mayLeave;
    private final Chooser chooser = new Chooser();

    LeadsPage(Inquiry inquiry, boolean mayLeave) {
        this.inquiry = inquiry;
        this.mayLeave = mayLeave;
    }

    @Override
    public List<String> tips() {
        return mayLeave ? List.of("Enter follow it") : List.of();
    }

    @Override
    public void draw(Canvas canvas, Rect area) {
        List<Lead> leads = inquiry.view.legwork().leads();
        chooser.drawLines(
                canvas,
                Page.foot(
                        canvas, area, List.of(Line.faint(inquiry.view.legwork().advice())), 0),
                leads.size(),
                i -> Line.plain(leads.get(i).text()));
    }

    @Override
    public void handle(Key key) {
        if (chooser.picks(key) && mayLeave) {
            chooser.of(inquiry.view.legwork().leads()).ifPresent(lead -> {
                inquiry.scenes.pop();
                inquiry.start(Errand.following(lead.aim()));
            });
        }
    }
}
