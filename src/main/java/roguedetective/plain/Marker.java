package roguedetective.plain;

import java.util.HashSet;
import java.util.Set;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.play.known.Askable;
import roguedetective.play.known.View;
import roguedetective.play.values.Event;

/** Puts stars round each thing that can be asked about, the first time that it comes up. */
final class Marker {
    private final View view;
    private final Set<Thing> marked = new HashSet<>();

    Marker(View view) {
        this.view = view;
    }

    String line(Event event) {
        StringBuilder line = new StringBuilder(event.line());
        int added = 0;
        for (Askable each : Lists.where(Askable.in(event, view), askable -> marked.add(askable.thing()))) {
            line.insert(each.to() + added, '*').insert(each.from() + added, '*');
            added += 2;
        }
        return line.toString();
    }
}
