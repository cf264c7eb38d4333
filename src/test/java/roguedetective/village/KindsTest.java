package roguedetective.village;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.casefile.stored.VillageCheck;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Rect;
import roguedetective.history.Heart;
import roguedetective.history.History;
import roguedetective.support.Cases;
import roguedetective.village.kinds.VillageKind;

class KindsTest {
    private static final int VILLAGES = Cases.sample(6, 400);

    private static Stream<History> villages(VillageKind kind) {
        List<String> hearts = Heart.names(Cases.ASSETS);
        return IntStream.range(0, VILLAGES)
                .mapToObj(at -> History.deal(
                        Cases.ASSETS,
                        Heart.named(hearts.get(at * 7 % hearts.size()), Cases.ASSETS),
                        kind,
                        5 + at % 4,
                        List.of(),
                        Dice.of(kind + " " + at)));
    }

    @ParameterizedTest
    @EnumSource(VillageKind.class)
    void eachHasItsOwnPlacesAndAllThatATrickNeeds(VillageKind kind) {
        List<String> own = switch (kind) {
            case GREEN -> List.of("field");
            case HARBOUR -> List.of("quay", "island");
            case RIVER -> List.of("eyot", "mill");
            case HALT -> List.of("platform", "sidings");
            case ESTATE -> List.of("folly");
        };
        villages(kind).map(History::village).forEach(village -> {
            new VillageCheck(village).run();
            assertThat(Lists.map(village.places(), Place::kind))
                    .containsAll(own)
                    .contains("green", "water", "bridge", "wood", "churchyard", "lane", "inn");
        });
    }

    @ParameterizedTest
    @EnumSource(VillageKind.class)
    void theOnlyWayToTheWoodIsTheBridge(VillageKind kind) {
        villages(kind).map(History::village).forEach(village -> {
            Terrain terrain = village.terrain();
            Rect bridge = Rect.around(village.placeOfKind("bridge").anchor(), 8, 6);
            Paths barred = terrain.paths((x, y) ->
                    terrain.at(x, y).isPassable() && !(bridge.contains(x, y) && terrain.at(x, y) == Tile.BRIDGE));
            assertThat(barred.to(village.placeOfKind("wood").anchor())
                            .steps(village.placeOfKind("church").anchor()))
                    .as(village.name())
                    .isEqualTo(Paths.UNREACHABLE);
        });
    }

    @ParameterizedTest
    @EnumSource(VillageKind.class)
    void distancesDifferAndAShortCutSavesWhatItSays(VillageKind kind) {
        List<History> all = villages(kind).toList();
        String walks = all.stream()
                .flatMap(history -> history.village().walks().stream())
                .collect(Collectors.joining())
                .replace("0", "");
        assertThat(walks.replace("1", "").length()).isGreaterThan(walks.length() / 3);
        int cuts = 0;
        for (History history : all) {
            Terrain terrain = history.village().terrain();
            for (ShortCut cut : Lists.where(history.shortCuts(), each -> each.obstacle() != ShortCut.Obstacle.DARK)) {
                int round = terrain.paths().to(cut.one()).steps(cut.other());
                int through = terrain.paths((x, y) -> terrain.at(x, y).isPassable())
                        .to(cut.one())
                        .steps(cut.other());
                assertThat((round - through) / Village.STEPS_PER_MINUTE).isGreaterThanOrEqualTo(cut.minutesSaved() - 1);
                cuts++;
            }
        }
        assertThat(cuts).isGreaterThan(VILLAGES / 2);
    }
}
