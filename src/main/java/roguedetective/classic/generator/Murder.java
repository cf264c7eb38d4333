package roguedetective.classic.generator;

import java.util.List;
import java.util.Optional;
import roguedetective.classic.table.Plot;
import roguedetective.classic.table.Tables;
import roguedetective.classic.table.Weapon;
import roguedetective.classic.technique.Technique;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/**
 * The particulars of the crime in one draft.
 *
 * @param body where the body is left
 * @param hide where the weapon is put away; for a murder by the tunnel, the building that the killer goes down from
 */
record Murder(int quarter, Place scene, Place body, Weapon weapon, Place weaponHome, Place hide) {
    static Optional<Murder> plan(Premise premise, Village village, Night night, Tables tables, Dice dice) {
        Plot plot = premise.plot();
        List<Place> scenes = Lists.where(village.places(), place -> suits(place, plot.scene(), village));
        if (scenes.isEmpty()) {
            return Optional.empty();
        }
        Place scene = dice.pick(scenes);
        List<Place> nearby =
                Lists.where(village.outdoors(), place -> village.quartersBetween(scene.id(), place.id()) == 1);
        if (nearby.size() < 2) {
            return Optional.empty();
        }
        Place body = premise.has(Technique.MOVED_BODY)
                ? Lists.least(nearby, place -> place.anchor().apparentSquare(scene.anchor()))
                : scene;
        Optional<Place> hide = plot.scene() == Plot.Setting.OVER_TUNNEL
                ? dice.pickAny(
                        Lists.map(village.cellars().entrances(), village::place),
                        place -> !place.id().equals(scene.id())
                                && !place.kind().equals("inn")
                                && (place.isPublic()
                                        || place.id().equals(premise.killer().home()))
                                && !night.overlooking(place.id()).isEmpty())
                : dice.pickAny(nearby, place -> village.quartersBetween(body.id(), place.id()) == 1);
        Place store = plot.weaponAtScene()
                ? scene
                : dice.pick(Lists.where(
                        village.places(),
                        place -> !place.isOutdoors() && !place.id().equals(scene.id())));
        Optional<Weapon> weapon = dice.pickAny(
                tables.weapons(),
                each -> each.kept().contains(store.kind())
                        && (plot.allowsPoison() || !each.way().equals("poison")));
        int quarter = dice.between(5, 11);
        return hide.flatMap(place -> weapon.map(each -> new Murder(quarter, scene, body, each, store, place)));
    }

    private static boolean suits(Place place, Plot.Setting scene, Village village) {
        PlaceId home = village.victim().home();
        boolean deserted = place.kind().equals("church") || place.kind().equals("hall");
        return switch (scene) {
            case HOME -> place.id().equals(home);
            case OUTDOORS -> place.isOutdoors() && !village.isLamplit(place.anchor());
            case WAY_HOME ->
                suits(place, Plot.Setting.OUTDOORS, village)
                        && isOnTheWay(
                                place.anchor(),
                                village.placeOfKind("inn").anchor(),
                                village.place(home).anchor());
            case PUBLIC -> deserted;
            case OVER_TUNNEL ->
                village.cellars().stairIn(place.id()).isPresent()
                        && (deserted || place.id().equals(home));
        };
    }

    private static boolean isOnTheWay(Point via, Point from, Point to) {
        return from.stepsTo(via) + via.stepsTo(to) <= from.stepsTo(to) + 24;
    }

    boolean isMoved() {
        return !body.id().equals(scene.id());
    }

    boolean isByTunnel() {
        return !hide.isOutdoors();
    }
}
