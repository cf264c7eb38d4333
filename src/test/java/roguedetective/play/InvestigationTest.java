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
import roguedetective.casefile.Charge;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.Testimony;
import roguedetective.classic.truth.Mystery;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Topic;
import roguedetective.grid.Dice;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.action.Accuse;
import roguedetective.play.action.Force;
import roguedetective.play.action.GiveUp;
import roguedetective.play.action.Search;
import roguedetective.play.action.Step;
import roguedetective.play.action.TakeHint;
import roguedetective.play.action.UseDoor;
import roguedetective.play.action.Wait;
import roguedetective.play.ending.Ending;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.View;
import roguedetective.play.state.Omens;
import roguedetective.play.talk.Ask;
import roguedetective.play.talk.Show;
import roguedetective.play.values.Event;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Outcome;
import roguedetective.play.values.Profile;
import roguedetective.play.values.Setup;
import roguedetective.play.values.Verdict;
import roguedetective.play.world.World;
import roguedetective.store.format2.Snapshot;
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
        game.world().detective.moveTo(point);
        game.world().eyes.remember();
    }

    private Place emptyHome() {
        return Lists.first(
                        village.places(),
                        place -> place.building() != null
                                && game.world().locks.isLocked(place.building().door()))
                .orElseThrow();
    }

    private void playUpToTheAccusation() {
        for (Bot bot = new Bot(game);
                !view.legwork().leads().isEmpty()
                        || view.handbook().proof(view.casebook()).isEmpty(); ) {
            bot.step();
        }
    }

    private Outcome accuse(PersonId who, Predicate<Entry> cite) {
        Charge charge = view.handbook().proof(view.casebook()).orElseThrow();
        game.perform(new Accuse(new Charge(
                who,
                charge.answers(),
                Lists.where(
                        charge.cited(),
                        number -> cite.test(view.casebook().entry(number).orElseThrow())))));
        game.perform(new GiveUp());
        return game.ending().orElseThrow().outcome();
    }

    @Test
    void wallsPeopleAndTheEdgeBlockAndCostNoTurn() {
        Point doctor = game.world().villagers.of(village.doctor().id()).at();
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
        assertThat(view.time()).isEqualTo(GameTime.START);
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
        assertThat(view.senses().sees(inside.x(), inside.y())).isFalse();
        game.perform(new Force());
        assertThat(view.senses().sees(inside.x(), inside.y())).isTrue();
        game.perform(new UseDoor());
        assertThat(view.senses().sees(inside.x(), inside.y())).isFalse();
        assertThat(view.senses().hasSeen(inside.x(), inside.y())).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void villagersKeepTheirRoutinesAndAreNeverTrapped(Rank rank) {
        Cases.first(10, rank).forEach(each -> {
            Investigation day = Cases.open(each);
            World world = day.world();
            // The worst place to stand: in the doorway of the inn.
            world.detective.moveTo(each.village().placeOfKind("inn").building().door());
            while (world.clock.tick() < 23 * GameTime.HOUR + 30 * GameTime.MINUTE) {
                day.perform(Wait.minutes(1));
                assertThat(Lists.map(
                                each.village().living(),
                                person -> world.villagers.of(person.id()).at()))
                        .doesNotHaveDuplicates()
                        .doesNotContain(world.detective.at());
            }
            assertThat(each.village().living())
                    .as(each.seed())
                    .allMatch(person -> each.village()
                            .placeAt(world.villagers.of(person.id()).at())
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
        assertThat(view.time().minutesSince(GameTime.START)).isEqualTo(pieces);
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
        game.perform(Wait.minutes(view.senses().sulk(who)));
        Cases.run(game, new Errand.Call(who, new Ask(who, Topic.General.SEEN)));
        assertThat(view.legwork().hasAsked(who, Topic.General.SEEN)).isTrue();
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
        assertThat(view.time()).isEqualTo(view.inquest());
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
        Set<Omens.Threat> moves = new HashSet<>();
        Cases.first(Cases.sample(25, 100), rank).forEach(each -> {
            CaseFile endless = Cases.file(each).withInquestAt(999);
            Investigation whimsical = Investigation.open(
                    endless,
                    Setup.USUAL,
                    new Profile(999, 999, 999, Profile.recruit(Cases.ASSETS).carried(), List.of()),
                    Cases.ASSETS);
            Dice dice = Dice.of(each.seed());
            World world = whimsical.world();
            for (int i = 0; i < 60; i++) {
                int before = world.offstage.made().size();
                Cases.run(whimsical, Whims.next(whimsical.view(), dice));
                world.standing.gain(Profile.FULL_STANDING);
                if (world.offstage.made().size() > before || i == 59) {
                    assertTheBotCouldWinFrom(endless, whimsical);
                }
            }
            assertThat(world.omens.all().keySet()).containsAll(world.offstage.made());
            moves.addAll(world.offstage.made());
        });
        assertThat(moves).hasSize(Math.min(3, rank == Rank.CONSTABLE ? 0 : rank.grade()));
    }

    private static void assertTheBotCouldWinFrom(CaseFile file, Investigation game) {
        Investigation copy = Snapshot.resume(game.read(Snapshot::of), file, Cases.ASSETS);
        new Bot(copy).play();
        assertThat(copy.ending().orElseThrow().outcome().confessed())
                .as("%s %s", file.brief().seed(), copy.ending().orElseThrow().outcome())
                .isTrue();
    }
}
