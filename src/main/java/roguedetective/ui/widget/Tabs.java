package roguedetective.ui.widget;

import java.util.ArrayList;
import java.util.List;
import roguedetective.grid.Lists;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Style;

/** A row of page names along the top of a scene. */
public final class Tabs {
    private final List<String> names;
    private final List<Integer> ends = new ArrayList<>();
    private int index;

    public Tabs(List<String> names) {
        this.names = names;
    }

    public int index() {
        return index;
    }

    public void choose(int page) {
        index = Math.floorMod(page, names.size());
    }

    public void draw(Canvas canvas) {
        ends.clear();
        int x = 1;
        for (int i = 0; i < names.size(); i++) {
            x = canvas.text(x, 0, (i + 1) + " " + names.get(i), i == index ? Style.HEADING.reversed() : Style.PLAIN)
                    + 2;
            ends.add(x);
        }
    }

    public boolean handle(Key key) {
        int digit = key.name().length() == 1 ? key.name().charAt(0) - '1' : -1;
        int clicked = key.is("Click") && key.at().y() == 0
                ? Lists.where(ends, end -> end <= key.at().x()).size()
                : -1;
        int wanted = key.is("Tab")
                ? (index + 1) % names.size()
                : key.is("Shift+Tab") ? Math.floorMod(index - 1, names.size()) : Math.max(digit, clicked);
        boolean turned = wanted >= 0 && wanted < names.size();
        index = turned ? wanted : index;
        return turned;
    }
}
