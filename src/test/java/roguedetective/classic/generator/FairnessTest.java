package roguedetective.classic.generator;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.casefile.Rank;
import roguedetective.casefile.stored.Document;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.classic.solver.Solver;
import roguedetective.classic.solver.Syllabus;
import roguedetective.classic.stored.StoredMystery;
import roguedetective.classic.table.Tables;
import roguedetective.classic.table.Weapon;
import roguedetective.classic.truth.Mystery;
import roguedetective.content.English;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.grid.Lists;
import roguedetective.support.Cases;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

class FairnessTest {
    private static final int SAMPLE = Cases.sample(100, 2000);

    private static List<Fact> facts(Mystery mystery) {
        return Lists.map(mystery.everyEntry(), Entry::fact);
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void anIndependentCheckFindsThatOnlyTheKillerFits(Rank rank) {
        Cases.first(Cases.sample(25, 2000), rank)
                .parallel()
                .forEach(mystery -> assertThat(Jury.whoFits(mystery.village(), rank, facts(mystery)))
                        .as(mystery.seed())
                        .containsExactly(mystery.crime().killer()));
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void withoutTheDescriptionsAndTheWeaponItFindsASecondSuspect(Rank rank) {
        Cases.first(8, rank).forEach(mystery -> {
            List<Fact> fewer = Lists.where(
                    facts(mystery),
                    fact -> !(fact instanceof Finding.Trace
                            || fact instanceof Testimony.Glimpse
                            || fact instanceof Background.Access));
            assertThat(Jury.whoFits(mystery.village(), rank, fewer))
                    .as(mystery.seed())
                    .contains(mystery.crime().killer())
                    .hasSizeGreaterThan(1);
        });
    }

    @Test
    void withoutTheDoctorsWarningItIsTakenInByAPlantedObject() {
        Mystery mystery = Cases.where(
                Rank.SUPERINTENDENT,
                each -> Lists.any(facts(each), fact -> fact.key().equals("staged.object")));
        assertThat(Jury.whoFits(
                        mystery.village(),
                        mystery.rank(),
                        Lists.where(facts(mystery), fact -> !(fact instanceof Finding.Examined))))
                .doesNotContain(mystery.crime().killer());
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void eachCaseNeedsItsRank(Rank rank) {
        Cases.first(SAMPLE, rank).forEach(mystery -> {
            PersonId killer = mystery.crime().killer();
            assertThat(mystery.solver().reason(mystery.everyEntry()).remaining())
                    .as(mystery.seed())
                    .containsExactly(killer);
            assertThat(new Solver(mystery.village(), mystery.crime().bodyFound(), Syllabus.below(rank))
                            .reason(mystery.everyEntry())
                            .remaining())
                    .as(mystery.seed())
                    .isNotEqualTo(List.of(killer));
        });
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void everyHonestStatementAgreesWithTheEveningAndEveryLieDoesNot(Rank rank) {
        Cases.first(SAMPLE, rank).forEach(mystery -> {
            for (Testimony told : Noted.facts(mystery.everyEntry(), Testimony.class)) {
                boolean secondStory = told instanceof Testimony.Story
                        && told.witness().equals(mystery.crime().killer());
                assertThat(isTrue(told, mystery))
                        .as("%s: %s", mystery.seed(), told)
                        .isEqualTo(!secondStory && !mystery.lies().contains(told));
            }
            for (List<PlaceId> path : mystery.evening()) {
                for (int time = 1; time < path.size(); time++) {
                    assertThat(mystery.village().quartersBetween(path.get(time - 1), path.get(time)))
                            .isLessThanOrEqualTo(1);
                }
            }
        });
    }

    private static boolean isTrue(Testimony told, Mystery mystery) {
        if (!(told instanceof Testimony.Observation seen)) {
            return !(told instanceof Testimony.Story story)
                    || story.path().equals(mystery.evening().get(told.witness().index()));
        }
        boolean byTunnel = mystery.crime().byTunnel()
                && mystery.village().cellars().entrances().contains(seen.place());
        return IntStream.rangeClosed(seen.span().from(), seen.span().to()).allMatch(time -> {
            List<PersonId> there = at(mystery, seen.place(), time);
            if (seen instanceof Testimony.Sighting sighting) {
                return there.containsAll(seen.about()) && sighting.together() == there.contains(seen.witness());
            }
            if (seen instanceof Testimony.SeenAlive) {
                return there.containsAll(seen.about()) && time < mystery.crime().quarter();
            }
            if (seen instanceof Testimony.Glimpse glimpse) {
                return Lists.any(
                        there, who -> mystery.village().person(who).traits().containsAll(glimpse.traits()));
            }
            if (seen instanceof Testimony.Noise) {
                return time == mystery.crime().quarter()
                        && seen.place().equals(mystery.crime().scene());
            }
            if (seen instanceof Testimony.DoorWatched) {
                return byTunnel
                        || there.equals(at(mystery, seen.place(), seen.span().from()));
            }
            return there.remove(seen.witness())
                    && (seen instanceof Testimony.Absence
                            ? Collections.disjoint(there, seen.about())
                            : seen.about().containsAll(there));
        });
    }

    private static List<PersonId> at(Mystery mystery, PlaceId place, int time) {
        return IntStream.range(0, mystery.evening().size())
                .filter(who -> mystery.evening().get(who).get(time).equals(place))
                .mapToObj(PersonId::new)
                .collect(Collectors.toList());
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void theKillerIsAloneWithTheVictimAndEveryLieCanBeBroken(Rank rank) {
        Cases.first(SAMPLE, rank).forEach(mystery -> {
            assertThat(at(mystery, mystery.crime().scene(), mystery.crime().quarter()))
                    .containsExactly(
                            mystery.crime().killer(), mystery.village().victim().id());
            assertThat(Discovery.of(mystery.clues(), mystery.lies(), mystery.village())
                            .unbroken())
                    .as(mystery.seed())
                    .isEmpty();
            assertThat(mystery.lies())
                    .anyMatch(lie -> lie.witness().equals(mystery.crime().killer()));
        });
    }

    @ParameterizedTest
    @EnumSource(value = Rank.class, names = "CONSTABLE", mode = EnumSource.Mode.EXCLUDE)
    void twoInnocentsHaveMeansAndMotiveAndNoOneEntryNamesTheKiller(Rank rank) {
        Cases.first(SAMPLE, rank).forEach(mystery -> {
            List<Entry> entries = mystery.everyEntry();
            List<PersonId> able = Lists.first(
                            Noted.facts(entries, Background.Access.class),
                            access -> access.thing().equals(mystery.crime().weapon()))
                    .orElseThrow()
                    .about();
            assertThat(Noted.facts(entries, Background.Motive.class).stream()
                            .map(Background.Motive::who)
                            .distinct()
                            .filter(able::contains))
                    .as(mystery.seed())
                    .contains(mystery.crime().killer())
                    .hasSizeGreaterThanOrEqualTo(3);
            assertThat(entries)
                    .noneMatch(entry -> entry.fact() instanceof Testimony.Sighting seen
                            && seen.place().equals(mystery.crime().scene())
                            && seen.span().contains(mystery.crime().quarter()));
            assertThat(entries)
                    .allMatch(entry -> mystery.soundSolver()
                                    .reason(List.of(entry))
                                    .remaining()
                                    .size()
                            > 1);
        });
    }

    @Test
    void aSeedStillGivesTheSameCase() throws IOException {
        StringBuilder catalogue = new StringBuilder("edition " + Generator.EDITION + "\n");
        for (Rank rank : Rank.values()) {
            Cases.first(5, rank)
                    .forEach(mystery -> catalogue
                            .append(String.join(
                                    " | ",
                                    English.key(rank),
                                    mystery.seed(),
                                    mystery.village().name(),
                                    mystery.village()
                                            .person(mystery.crime().killer())
                                            .name(),
                                    mystery.crime().plot(),
                                    mystery.crime().weapon().name(),
                                    mystery.crime().motive(),
                                    mystery.clues().size() + " clues",
                                    Integer.toHexString(new GsonBuilder()
                                            .disableHtmlEscaping()
                                            .create()
                                            .toJson(Document.of(StoredMystery.of(mystery))
                                                    .json())
                                            .hashCode())))
                            .append('\n'));
        }
        Cases.assertMatchesStored("catalogue.txt", catalogue.toString());
    }

    @Test
    void thereIsEnoughToMakeCasesFrom() {
        Tables tables = Tables.of(Cases.ASSETS);
        assertThat(tables.grudges()).hasSizeGreaterThanOrEqualTo(12);
        assertThat(tables.weapons()).hasSizeGreaterThanOrEqualTo(20);
        assertThat(tables.weapons().stream().map(Weapon::way).distinct()).hasSize(5);
        assertThat(tables.secrets()).hasSizeGreaterThanOrEqualTo(12);
        assertThat(Cases.first(100, Rank.INSPECTOR)
                        .map(mystery -> mystery.crime().plot())
                        .distinct())
                .hasSameSizeAs(tables.plots())
                .hasSizeGreaterThanOrEqualTo(8);
    }
}
