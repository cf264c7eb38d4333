package roguedetective.plain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import roguedetective.content.English;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.known.View;
import roguedetective.village.Place;

/** The points of the compass, and which place lies next at each. */
final class Compass {
    private Compass() {}

    /** In full or by its initials. */
    static Optional<Direction> direction(String typed) {
        return Lists.first(Direction.ALL, direction -> spellings(direction).contains(typed.replace(" ", "")));
    }

    static List<String> spellings(Direction direction) {
        List<String> parts = English.split(English.words(direction));
        return List.of(String.join("", parts), String.join("", Lists.map(parts, part -> part.substring(0, 1))));
    }

    /** The nearest other place within about thirty degrees of that bearing. */
    static Optional<Place> nextPlace(Direction direction, View view) {
        Point here = view.around().above();
        List<Place> thatWay = Lists.where(view.village().places(), place -> {
            // A cell is twice as tall as it is wide.
            double east = place.anchor().x() - here.x();
            double south = 2.0 * (place.anchor().y() - here.y());
            double along =
                    (east * direction.dx() + south * direction.dy()) / Math.hypot(direction.dx(), direction.dy());
            return !place.id().equals(view.around().place().id()) && along > 0.85 * Math.hypot(east, south);
        });
        return thatWay.isEmpty()
                ? Optional.empty()
                : Optional.of(Lists.least(thatWay, place -> place.anchor().apparentSquare(here)));
    }

    static List<String> exits(View view) {
        return List.of(English.capital(Direction.ALL.stream()
                        .flatMap(direction ->
                                nextPlace(direction, view)
                                        .map(place -> English.words(direction) + ": " + place.name())
                                        .stream())
                        .collect(Collectors.joining("; ")))
                + ". Or go to any place by name.");
    }
}
