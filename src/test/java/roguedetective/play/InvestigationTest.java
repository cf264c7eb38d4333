package roguedetective.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.bot.Bot;
import roguedetective.deduction.Accusation;
import roguedetective.deduction.Rank;
import roguedetective.evidence.Background;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Dice;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.mystery.Mystery;
import roguedetective.store.Json;
import roguedetective.support.Cases;
import roguedetective.support.Whims;
import roguedetective.village.Building;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.Tile;
import roguedetective.village.Village;

class InvestigationTest {
    private final Mystery mystery = Cases.of(1, Rank.SERGEANT);
    private final Village village = mystery.village();
    private final Investigation game = Cases.open(mystery);
    private final View view = game.view();

    private void standAt(Point point) {
        view.world().state.at = point;
        view.world().eyes.remember();
    }

    private Place emptyHome() {
        return Lists.first(
                        village.places(),
                        place -> place.building() != null
                                && view.world().doors.isLocked(place.building().door()))
                .orElseThrow();
    }

    private void playUpToTheAccusation() {
        for (Bot bot = new Bot(game);
                !view.leads().isEmpty()
                        || view.solver().prove(view.casebook().entries()).isEmpty(); ) {
            bot.step();
        }
    }

    private Outcome accuse(PersonId who, Predicate<Entry> cite) {
        Accusation charge =
                view.solver().prove(view.casebook().entries()).orElseThrow().accusation();
        game.perform(new Accuse(
                who, charge.weapon(), charge.motive(), Lists.map(Lists.where(charge.cited(), cite), Entry::number)));
        game.perform(new GiveUp());
        return game.ending().orElseThrow().outcome();
    }

    @Test
    void wallsPeopleAndTheEdgeBlockAndCostNoTurn() {
        Point doctor = view.world().villagers.of(village.doctor().id()).at;
        Building house = emptyHome().building();
        Point wall = house.door().plus(-1, 0);
        for (List<Point> move : List.of(
                List.of(doctor.plus(1, 0), doctor),
                List.of(house.doorstep(), wall),
                List.of(new Point(0, 5), new Point(-1, 5)))) {
            standAt(move.get(0));
            game.perform(new Step(Direction.towards(move.get(0), move.get(1))));
            assertThat(view.at()).isEqualTo(move.get(0));
        }
        assertThat(view.clock()).isEqualTo(Clock.START);
    }

    @Test
    void aShutDoorHidesTheRoomAndALockedOneCanBeForced() {
        Place home = emptyHome();
        Building house = home.building();
        Point inside = house.door().plus(Direction.towards(house.doorstep(), house.door()));
        standAt(house.doorstep());
        assertThat(game.perform(new Step(Direction.towards(view.at(), house.door()))))
                .singleElement()
                .matches(event -> event.kind() == Event.Kind.REFUSAL);
        assertThat(view.sees(inside.x(), inside.y())).isFalse();
        game.perform(new Force());
        assertThat(view.sees(inside.x(), inside.y())).isTrue();
        game.perform(new UseDoor());
        assertThat(view.sees(inside.x(), inside.y())).isFalse();
        assertThat(view.hasSeen(inside.x(), inside.y())).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void villagersKeepTheirRoutinesAndAreNeverTrapped(Rank rank) {
        Cases.first(10, rank).forEach(each -> {
            Investigation day = Cases.open(each);
            World world = day.view().world();
            // The worst place to stand: in the doorway of the inn.
            world.state.at = each.village().placeOfKind("inn").building().door();
            while (world.clock().tick() < 23 * Clock.HOUR + 30 * Clock.MINUTE) {
                day.perform(Wait.minutes(1));
                assertThat(Lists.map(each.village().living(), person -> world.villagers.of(person.id()).at))
                        .doesNotHaveDuplicates()
                        .doesNotContain(world.state.at);
            }
            assertThat(each.village().living())
                    .as(each.seed())
                    .allMatch(person -> each.village()
                            .placeAt(world.villagers.of(person.id()).at)
                            .id()
                            .equals(person.home()));
        });
    }

    @Test
    void aRoomCostsTheSameSearchedAtOnceOrPieceByPiece() {
        Place inn = village.placeOfKind("inn");
        standAt(inn.anchor());
        game.perform(new Search());
        long pieces = inn.building().rooms().get(0).floor().points().stream()
                .filter(point -> village.terrain().at(point) == Tile.FURNITURE)
                .count();
        assertThat(view.clock().minutesSince(Clock.START)).isEqualTo(pieces);
    }

    @Test
    void entriesBesideThePointWearOutPatienceWhichComesBack() {
        PersonId who = village.suspects().get(0).id();
        Cases.run(
                game,
                new Errand.Call(village.doctor().id(), new Ask(village.doctor().id(), Topic.General.VICTIM)));
        for (int i = 0; i < 3; i++) {
            Cases.run(game, new Errand.Call(who, new Show(who, 1)));
        }
        assertThat(game.perform(new Ask(who, Topic.General.SEEN)))
                .anyMatch(event -> event.kind() == Event.Kind.REFUSAL);
        game.perform(Wait.minutes(view.sulk(who)));
        Cases.run(game, new Errand.Call(who, new Ask(who, Topic.General.SEEN)));
        assertThat(view.hasAsked(who, Topic.General.SEEN)).isTrue();
        assertThat(view.casebook().entries()).noneMatch(Entry::heldBack);
    }

    @Test
    void allThreeCountsBringAConfession() {
        playUpToTheAccusation();
        assertThat(accuse(mystery.crime().killer(), entry -> true))
                .matches(outcome -> outcome.verdict() == Verdict.CONVICTED && outcome.confessed());
    }

    @Test
    void opportunityAndOneMoreConvict() {
        playUpToTheAccusation();
        assertThat(accuse(mystery.crime().killer(), entry -> !(entry.fact() instanceof Background.Motive)))
                .matches(outcome -> outcome.verdict() == Verdict.CONVICTED && !outcome.confessed());
    }

    @Test
    void meansAndMotiveAloneAcquit() {
        playUpToTheAccusation();
        assertThat(accuse(mystery.crime().killer(), entry -> !(entry.fact() instanceof Testimony))
                        .verdict())
                .isEqualTo(Verdict.ACQUITTED);
    }

    @Test
    void theTruthIsNotToBeHadBeforeTheEndAndSaysWhatWasMissed() {
        assertThat(game.ending()).isEmpty();
        while (!view.isOver()) {
            game.perform(Wait.minutes(600));
        }
        Ending ending = game.ending().orElseThrow();
        assertThat(view.clock()).isEqualTo(view.inquest());
        assertThat(ending.outcome().verdict()).isEqualTo(Verdict.UNSOLVED);
        assertThat(ending.chapters().get(3).paragraphs()).anyMatch(line -> line.contains("The murder weapon is"));
    }

    @Test
    void hintsComeInThreeStepsEndInAConvictionAndCostScore() {
        playUpToTheAccusation();
        List<String> hints = Stream.generate(
                        () -> game.perform(new TakeHint()).get(0).text())
                .limit(60)
                .toList();
        assertThat(hints.subList(0, 3))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("Hint 1 of 3"),
                        second -> assertThat(second).containsPattern("entr(y|ies) \\d"),
                        third -> assertThat(third).startsWith("Hint 3 of 3"));
        assertThat(hints)
                .anyMatch(hint -> hint.contains(
                        "Accuse " + village.person(mystery.crime().killer()).name()));
        accuse(mystery.crime().killer(), entry -> true);
        assertThat(game.ending().orElseThrow().score()).isLessThan(60 * 2);
    }

    /** With the inquest put off and a stout constitution, since running out of time or health are the ways to lose. */
    @ParameterizedTest
    @EnumSource(Rank.class)
    void nothingThatTheDetectiveOrTheKillerDoesMakesACaseUnprovable(Rank rank) {
        Set<String> moves = new HashSet<>();
        Cases.first(Cases.sample(25, 100), rank).forEach(each -> {
            Mystery endless = new Mystery(
                    each.seed(),
                    rank,
                    each.edition(),
                    999,
                    each.village(),
                    each.crime(),
                    each.evening(),
                    each.clues(),
                    each.lies(),
                    each.marks(),
                    each.story(),
                    each.secrets());
            Investigation whimsical = Investigation.open(
                    endless,
                    Setup.USUAL,
                    new Detective(999, 999, 999, Detective.recruit(Cases.ASSETS).carried(), List.of()),
                    Cases.ASSETS);
            Dice dice = Dice.of(each.seed());
            Progress state = whimsical.view().world().state;
            for (int i = 0; i < 60; i++) {
                int before = state.moves.size();
                Cases.run(whimsical, Whims.next(whimsical.view(), dice));
                state.standing = Detective.FULL_STANDING;
                if (state.moves.size() > before || i == 59) {
                    assertTheBotCouldWinFrom(endless, state);
                }
            }
            assertThat(state.omens.keySet()).containsAll(state.moves);
            moves.addAll(state.moves);
        });
        assertThat(moves).hasSize(Math.min(3, rank == Rank.CONSTABLE ? 0 : rank.grade()));
    }

    private static void assertTheBotCouldWinFrom(Mystery mystery, Progress state) {
        Investigation copy = Investigation.resume(
                mystery, Json.GSON.fromJson(Json.GSON.toJson(state), Progress.class), Cases.ASSETS);
        new Bot(copy).play();
        assertThat(copy.ending().orElseThrow().outcome().confessed())
                .as("%s %s", mystery.seed(), copy.ending().orElseThrow().outcome())
                .isTrue();
    }
}
