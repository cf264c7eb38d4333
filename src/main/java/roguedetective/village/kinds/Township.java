package roguedetective.village.kinds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import roguedetective.content.Assets;
import roguedetective.content.Phrases;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.village.Place;
import roguedetective.village.ShortCut;
import roguedetective.village.Village;
import roguedetective.village.ground.Digger;
import roguedetective.village.ground.House;
import roguedetective.village.ground.Layout;
import roguedetective.village.ground.Names;
import roguedetective.village.ground.Site;

/** A finished village of one of the kinds, above ground and below. */
public record Township(Layout layout, Digger.Dug dug, List<ShortCut> shortCuts) {
    private static final int LIT_LANES = 60;

    /**
     * Empty when the buildings did not fit or something cannot be reached.
     *
     * @param roomier how many columns to add to the usual width
     * @param buildings their kinds
     * @param naming gives the house at each position in that list its name
     */
    public static Optional<Township> attempt(
            VillageKind kind,
            int roomier,
            Assets assets,
            List<String> buildings,
            BiFunction<Integer, House, String> naming,
            Names names,
            Dice dice) {
        Parish parish = new Parish(Parish.WIDTH + 4 * (buildings.size() - 6) + roomier, names, dice);
        kind.draw(parish);
        List<String> kinds = new ArrayList<>(buildings);
        if (parish.mill.isPresent() && !kinds.contains("mill")) {
            kinds.add("mill");
        }
        List<House> houses = Lists.map(kinds, each -> new House(assets.file("buildings"), each, dice));
        List<Integer> order = Lists.positions(houses, any -> true).stream()
                .sorted(Comparator.comparingInt(at -> kinds.get(at).equals("mill")
                        ? -999
                        : -houses.get(at).width()
                                - (houses.get(at).plan().text("grounds").equals("graves")
                                        ? 99
                                        : houses.get(at).plan().text("near").equals("centre") ? 4 : 0)))
                .toList();
        BackWays backWays = new BackWays(parish);
        backWays.reserve();
        Plots plots = new Plots(parish);
        Map<Integer, Site> built = new TreeMap<>();
        for (int at : order) {
            Optional<Site> site = plots.settle(houses.get(at), naming.apply(at, houses.get(at)), kinds.get(at));
            if (site.isEmpty()) {
                return Optional.empty();
            }
            built.put(at, site.get());
        }
        Lists.where(parish.sites, site -> site.kind().equals("lane") && dice.percent(LIT_LANES))
                .forEach(lane -> parish.light(lane.anchor()));
        plots.terraces();
        new Farmland(parish.ground, dice).lay();
        Phrases words = assets.phrases("cases/fieldwork");
        List<ShortCut> cuts = backWays.lay(dice.pick(words.all("cut.name.lock")), dice.pick(words.all("cut.name.dog")));
        List<Site> sites = new ArrayList<>(built.values());
        sites.addAll(parish.sites);
        return Layout.survey(parish.ground.terrain(), sites, parish.lamps, dice)
                .map(layout -> undermine(layout, cuts, words.part("cut.name.dark"), dice));
    }

    /** The tunnel runs from the church to whichever public building that saves most steps to. */
    private static Township undermine(Layout layout, List<ShortCut> above, String name, Dice dice) {
        Paths paths = layout.terrain().paths();
        Place church = Lists.first(layout.places(), place -> place.kind().equals("church"))
                .orElseThrow();
        Point crypt = Digger.stairHead(church);
        Paths.Field walks = paths.to(crypt);
        ToIntFunction<Place> saved =
                place -> walks.steps(Digger.stairHead(place)) - crypt.stepsTo(Digger.stairHead(place));
        Place far = Lists.least(
                Lists.where(layout.places(), place -> !place.isOutdoors() && place.isPublic() && !place.equals(church)),
                place -> -saved.applyAsInt(place));
        List<ShortCut> cuts = new ArrayList<>(above);
        cuts.add(new ShortCut(
                name,
                ShortCut.Obstacle.DARK,
                crypt,
                Digger.stairHead(far),
                Math.max(0, saved.applyAsInt(far)) / Village.STEPS_PER_MINUTE));
        return new Township(layout, Digger.between(List.of(church, far), layout, dice), cuts);
    }
}
