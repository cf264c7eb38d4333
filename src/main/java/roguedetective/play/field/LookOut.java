package roguedetective.play.field;

import java.util.ArrayList;
import java.util.List;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.values.Event;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Tile;
import roguedetective.village.Vistas;

/** Takes in the view from a place as it was last night: from the front window, if it has one. */
public record LookOut(PlaceId from) implements Action {
    private static final int MINUTES = 3;

    @Override
    public Effort perform(World world) {
        Place place = world.village.place(from);
        if (!world.hasFieldwork() || place.lookout().stepsTo(world.detective.at()) > 1) {
            return world.tell.decline("view.far", Slots.of("place", place));
        }
        List<String> sentences = new ArrayList<>(List.of(world.tell.fieldWords(
                (place.isOutdoors() ? "view.outdoors" : "view.window")
                        + (from.equals(world.file.brief().bodyFound()) ? ".scene" : ""),
                Slots.of("place", place))));
        for (Vistas.Outlook outlook : List.of(Vistas.Outlook.LAMPLIT, Vistas.Outlook.DARK, Vistas.Outlook.HIDDEN)) {
            // Every house hides some other, and nobody wants the list.
            List<String> names = Lists.map(
                    Lists.where(
                            world.village.places(),
                            other -> !other.id().equals(from)
                                    && world.sights.vistas().of(other.id(), from) == outlook
                                    && (outlook != Vistas.Outlook.HIDDEN
                                            || (other.isOutdoors()
                                                    && !other.kind().equals("lane")))),
                    other -> name(other, outlook, world));
            if (!names.isEmpty()) {
                sentences.add(
                        world.tell.fieldWords("view." + English.key(outlook), Slots.of("places", English.and(names))));
            }
        }
        world.tell.report(
                Event.Kind.NARRATION,
                String.join(" ", sentences)
                        + (sentences.size() > 1 ? "" : " " + world.tell.fieldWords("view.nothing", new Slots())));
        world.clues
                .where(clue -> clue.source().isSeenFrom(from) && world.sights.isLegible(clue))
                .forEach(world.clues::learn);
        return Effort.minutes(world.fieldbook.stoodAt.add(from) ? MINUTES : 1);
    }

    private String name(Place other, Vistas.Outlook outlook, World world) {
        if (outlook != Vistas.Outlook.HIDDEN) {
            return other.name();
        }
        Point obstacle = world.sights.vistas().obstacle(other.id(), from);
        String what = world.village
                .buildingAt(obstacle)
                .map(building -> building.id().equals(from) ? "the walls round you" : building.name())
                .orElse(world.village.terrain().at(obstacle) == Tile.TREE ? "a tree" : "a roof");
        return other.name() + " (by " + what + ")";
    }
}
