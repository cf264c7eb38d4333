package roguedetective.ui.map;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.casefile.Exhibit;
import roguedetective.content.English;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.known.FieldReport;
import roguedetective.play.known.View;
import roguedetective.play.values.Figure;
import roguedetective.play.values.Item;
import roguedetective.play.values.Menace;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.keys.Command;
import roguedetective.ui.keys.Keymap;
import roguedetective.ui.scenery.Scenery;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.village.Person;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** A cursor on the map, which says what it is on. */
final class LookScene implements Scene {
    private final Inquiry inquiry;
    private final View view;
    private final MapScreen screen;
    private final Destinations destinations;
    private final List<Point> sights;
    private Point cursor;

    LookScene(Inquiry inquiry, MapScreen screen, Destinations destinations) {
        this.inquiry = inquiry;
        this.screen = screen;
        this.destinations = destinations;
        view = inquiry.view;
        // Two of them may be on one cell, and Tab would never get past it.
        Set<Point> all = new LinkedHashSet<>();
        all.addAll(Lists.map(view.senses().foesInSight(), Menace::at));
        all.addAll(Lists.map(new FieldReport(view).fresh(), Exhibit::at));
        all.addAll(Lists.map(view.senses().peopleInSight(), Figure::at));
        all.addAll(Lists.where(List.of(view.body()), body -> view.senses().sees(body.x(), body.y())));
        all.addAll(Lists.map(view.senses().itemsInSight(), Item.Lying::at));
        new FieldReport(view)
                .underfoot()
                .forEach(spoor -> all.add(spoor.inSight().get(spoor.inSight().size() - 1)));
        all.add(view.at());

        sights = List.copyOf(all);
        cursor = sights.get(0);
    }

    @Override
    public void draw(Canvas canvas) {
        screen.draw(
                canvas,
                cursor,
                List.of(Line.plain(describe())),
                List.of(),
                List.of("Tab next", "Enter go", "Arrows move", "Esc back"));
    }

    private String describe() {
        Village village = inquiry.village;
        Optional<Person> person = Lists.first(
                        view.senses().peopleInSight(), figure -> figure.at().equals(cursor))
                .map(Figure::person);
        Optional<String> thing = person.map(who -> who.isSuspect()
                        ? inquiry.dossier.particulars(who) + " " + English.capital(inquiry.dossier.looks(who)) + "."
                        : who.name() + ", who does not lie.")
                .or(() -> Lists.first(
                                view.senses().foesInSight(), foe -> foe.at().equals(cursor))
                        .map(foe -> English.capital(foe.name()) + ", " + foe.manner() + "."))
                .or(() -> Lists.first(
                                view.senses().itemsInSight(),
                                lying -> lying.at().equals(cursor))
                        .map(lying -> English.capital(lying.item().name()) + ". "
                                + lying.item().about()))
                .or(this::describeExhibit)
                .or(() -> Lists.first(
                                view.field().trails(), spoor -> spoor.inSight().contains(cursor))
                        .map(spoor -> English.capital(spoor.name()) + ". They can be followed."));
        if (cursor.equals(view.at()) || thing.isPresent()) {
            return thing.orElse("You.");
        }
        if (cursor.equals(view.body())) {
            return "The body of " + village.victim().name() + ".";
        }
        Tile tile = village.terrain().at(cursor);
        String what = view.senses().prints().contains(cursor)
                ? "the killer's prints"
                : !screen.map.scenery.isKnown(cursor.x(), cursor.y(), false)
                        ? "not seen yet"
                        : tile == Tile.FURNITURE
                                ? English.a(village.terrain()
                                                .furnitureAt(cursor)
                                                .name())
                                        + (view.legwork().hasSearched(cursor) ? ", searched" : ", not searched")
                                : Scenery.look(tile).name();
        return (view.around().isBelow()
                        ? "Below ground"
                        : village.placeAt(cursor).title()) + ": " + what + ".";
    }

    /** From a way off there is only what anyone would see. */
    private Optional<String> describeExhibit() {
        return Lists.first(
                        view.field().thingsFound(),
                        exhibit -> exhibit.shape().isPresent() && exhibit.at().equals(cursor))
                .map(exhibit -> {
                    String glance = view.field().thingsInSight().contains(exhibit)
                            ? exhibit.wordsAt(view.time().minuteOfDay())
                            : "";
                    return (English.capital(exhibit.thing().name()) + ". " + glance).strip()
                            + (view.legwork().hasLookedAt(exhibit.thing()) ? "" : " Enter for a closer look.");
                });
    }

    @Override
    public boolean claims(Key key) {
        return inquiry.context.keymap.knows(key);
    }

    @Override
    public void handle(Key key) {
        Keymap keymap = inquiry.context.keymap;
        if (Page.isBack(key) || key.is("Enter")) {
            inquiry.scenes.pop();
            if (key.is("Enter")) {
                destinations.goTo(cursor, screen.map.scenery);
            }
        } else if (key.is("Tab", "Space", "Shift+Tab") || keymap.command(key).equals(Optional.of(Command.LOOK))) {
            cursor = sights.get(Math.floorMod(sights.indexOf(cursor) + (key.is("Shift+Tab") ? -1 : 1), sights.size()));
        } else if (key.is("Click")) {
            moveTo(screen.map.camera.toMap(key.at()));
        } else {
            keymap.direction(key).ifPresent(direction -> moveTo(cursor.plus(direction)));
            keymap.run(key).ifPresent(direction -> moveTo(cursor.plus(8 * direction.dx(), 4 * direction.dy())));
        }
    }

    private void moveTo(Point cell) {
        if (inquiry.village.terrain().contains(cell.x(), cell.y())
                && inquiry.village.cellars().isBelow(cell) == view.around().isBelow()) {
            cursor = cell;
        }
    }
}
