package roguedetective.classic.table;

import java.util.List;
import roguedetective.content.Node;
import roguedetective.village.Place;

/** Something worth lying about that has nothing to do with the murder. */
public record Secret(String name, boolean pair, boolean love, String where, List<String> confessions, String reveal) {
    static Secret of(Node node) {
        return new Secret(
                node.text("name"),
                node.flag("pair"),
                node.flag("love"),
                node.get("where").oneOf(List.of("outdoors", "water", "churchyard", "church", "house", "indoors")),
                node.texts("confession"),
                node.text("reveal"));
    }

    public boolean suits(Place place) {
        return switch (where) {
            case "outdoors" -> place.isOutdoors();
            case "water" -> place.kind().equals("water") || place.kind().equals("bridge");
            case "house" -> !place.isOutdoors();
            case "indoors" -> !place.isOutdoors() && place.isPublic();
            default -> place.kind().equals(where);
        };
    }
}
