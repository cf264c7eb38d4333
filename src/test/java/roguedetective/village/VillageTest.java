package roguedetective.village;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Source;
import roguedetective.classic.truth.Mystery;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.support.Cases;

class VillageTest {
    @ParameterizedTest
    @EnumSource(Rank.class)
    void everyRoomPersonAndClueCanBeReached(Rank rank) {
        Cases.first(Cases.sample(250, 1000), rank).forEach(mystery -> {
            Village village = mystery.village();
            Cellars cellars = village.cellars();
            Paths paths = village.terrain().paths();
            Paths.Field above = paths.to(Cases.open(mystery).view().at());
            Paths.Field below = paths.to(cellars.across(cellars.stairs().get(0).head()));
            Predicate<Point> reached =
                    point -> (cellars.isBelow(point) ? below : above).steps(point) != Paths.UNREACHABLE;
            List<Point> stood = new ArrayList<>(List.of(mystery.marks().body(), cellars.midway()));
            cellars.stairs().forEach(stair -> stood.addAll(List.of(stair.head(), cellars.across(stair.head()))));
            cellars.vaults().forEach(vault -> stood.add(vault.centre()));
            for (Place place : village.places()) {
                stood.addAll(place.seats());
                for (Room room : place.building() == null
                        ? List.<Room>of()
                        : place.building().rooms()) {
                    stood.addAll(Lists.where(
                            room.floor().points(),
                            point -> village.terrain().at(point).isPassable()));
                }
            }
            assertThat(stood).as(mystery.seed()).allMatch(reached);
            for (Clue clue : mystery.clues()) {
                if (clue.source() instanceof Source.Found found) {
                    assertThat(Rect.around(found.at(), 1, 1).points())
                            .as(mystery.seed())
                            .anyMatch(reached);
                }
            }
        });
    }

    @Test
    void theMapsWalkingTimesAreTrueAboveGroundAndBelow() {
        Cases.first(20, Rank.INSPECTOR).map(Mystery::village).forEach(village -> {
            Paths paths = village.terrain().paths();
            for (Place from : village.places()) {
                Paths.Field field = paths.to(from.anchor());
                for (Place to : village.places()) {
                    assertThat(village.quartersBetween(from.id(), to.id()))
                            .isEqualTo((field.steps(to.anchor()) + 59) / 60);
                }
            }
            for (Cellars.Stair from : village.cellars().stairs()) {
                for (Cellars.Stair to : village.cellars().stairs()) {
                    assertThat(village.quartersBetween(from.place(), to.place()))
                            .isLessThanOrEqualTo(1);
                    assertThat(paths.to(village.cellars().across(from.head()))
                                    .steps(village.cellars().across(to.head())))
                            .isLessThanOrEqualTo(Village.STEPS_PER_QUARTER);
                }
            }
        });
    }

    @Test
    void namesAndCodesTellEverythingApart() {
        Cases.first(100, Rank.SUPERINTENDENT).map(Mystery::village).forEach(village -> {
            assertThat(Lists.map(village.places(), Place::code))
                    .doesNotHaveDuplicates()
                    .doesNotContain("Ho");
            assertThat(Lists.map(village.places(), Place::name)).doesNotHaveDuplicates();
            assertThat(Lists.map(village.people(), Person::first)).doesNotHaveDuplicates();
        });
    }
}
