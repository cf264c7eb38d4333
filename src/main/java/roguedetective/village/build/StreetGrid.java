package roguedetective.village.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import roguedetective.content.Assets;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.village.Tile;
import roguedetective.village.ground.Ground;
import roguedetective.village.ground.House;
import roguedetective.village.ground.Layout;
import roguedetective.village.ground.Names;
import roguedetective.village.ground.Site;

/** The one kind of village that classic cases have. The order of its dice is fixed by their seeds. */
final class StreetGrid {
    private StreetGrid() {}

    /** Empty when the buildings did not fit or something cannot be reached. */
    static Optional<Layout> attempt(Assets assets, Roll roll, int width, int height, Dice dice) {
        List<String> kinds = roll.buildings();
        Names names = new Names(assets, dice);
        Ground ground = new Ground(width, height, Tile.GRASS);
        Lanes lanes = new Lanes(ground, names, dice);
        Commons commons = new Commons(ground, lanes, dice);
        List<Site> outdoors = new ArrayList<>(lanes.sites);
        Optional<Site> green = commons.green();
        if (green.isEmpty()) {
            return Optional.empty();
        }
        boolean north = dice.percent(50);
        outdoors.addAll(List.of(green.get(), commons.weir(north), commons.wood(names.draw("woods"), !north)));

        List<House> houses = Lists.map(kinds, kind -> new House(assets.file("buildings"), kind, dice));
        List<House> largestFirst = new ArrayList<>(houses);
        largestFirst.sort(
                Comparator.comparingInt(house -> house.plan().flag("public") ? -99 - house.width() : -house.width()));
        Lots lots = new Lots(ground, lanes, dice);
        Map<Integer, Site> built = new TreeMap<>();
        for (House house : largestFirst) {
            int index = houses.indexOf(house);
            String name = roll.nameOf(index, house, names);
            List<Site> sites = lots.settle(house, name, kinds.get(index));
            if (sites.isEmpty()) {
                return Optional.empty();
            }
            built.put(index, sites.get(0));
            outdoors.addAll(sites.subList(1, sites.size()));
        }
        for (Site site : dice.some(lanes.sites, lanes.sites.size() / 3)) {
            lanes.light(site.anchor());
        }
        for (Site site : outdoors) {
            ground.claim(Rect.around(site.anchor(), 4, 2));
        }
        commons.countryside();
        List<Site> sites = new ArrayList<>(built.values());
        sites.addAll(outdoors);
        return Layout.survey(ground.terrain(), sites, lanes.lamps, dice);
    }
}
