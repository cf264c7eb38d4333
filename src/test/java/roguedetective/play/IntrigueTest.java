package roguedetective.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.bot.Bot;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Source;
import roguedetective.casefile.truth.Stage;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Topic;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.action.Use;
import roguedetective.play.action.Wait;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Sleuthing;
import roguedetective.play.known.View;
import roguedetective.play.state.Intrigues;
import roguedetective.play.talk.Ask;
import roguedetective.play.talk.Bait;
import roguedetective.play.talk.Greet;
import roguedetective.play.talk.Warn;
import roguedetective.play.values.Event;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Menace;
import roguedetective.play.values.Sortie;
import roguedetective.play.values.Tryst;
import roguedetective.play.values.Verdict;
import roguedetective.play.world.World;
import roguedetective.support.Cases;
import roguedetective.support.Whims;
import roguedetective.village.PersonId;

class IntrigueTest {
    private static final int CASES = Cases.sample(15, 1000);

    /** What the detective does about the killer's note. */
    enum Answer {
        NOTHING,
        WARN,
        HIDE,
        WARN_AND_HIDE,
        STAND_THERE
    }

    private static List<CaseFile> cases(int count, Rank rank) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(name -> Cases.named(name, rank))
                .toList();
    }

    private static List<Stage.Outing> outings(CaseFile file) {
        return file.judge().stage().orElseThrow().outings();
    }

    private static Investigation questioning(CaseFile file, PersonId who) {
        Investigation game = Investigation.single(file, false, Cases.ASSETS);
        Cases.run(game, new Errand.Call(who, new Ask(who, Topic.General.STATEMENT)));
        return game;
    }

    private static boolean told(Investigation game, String words) {
        return Lists.any(game.view().log(), event -> event.text().equals(words));
    }

    @Test
    void tailingAndHidingMostlyShowsWhatTheyAreAboutAndBreaksALie() {
        int tried = 0;
        int seen = 0;
        for (CaseFile file : cases(CASES, Rank.SERGEANT)) {
            for (Stage.Outing outing : Lists.where(outings(file), Stage.Outing::unprompted)) {
                Investigation game = questioning(file, outing.who());
                Cases.run(game, new Errand.Follow(outing.who()));
                Cases.run(game, new Sleuthing.Hide());
                tried++;
                if (told(game, outing.words())) {
                    seen++;
                    Cases.run(game, new Errand.Call(outing.who(), new Greet(outing.who())));
                    assertThat(game.view().casebook().entries(Matter.SECRET))
                            .hasSize(outing.meets().isEmpty() ? 1 : 0);
                }
            }
        }
        assertThat(seen).isBetween(tried / 2, tried - 1);
    }

    @Test
    void whoeverIsWalkedUpToTurnsBackAndNobodyLeavesUnderTheDetectivesNose() {
        CaseFile file = cases(1, Rank.SERGEANT).get(0);
        Stage.Outing outing =
                Lists.first(outings(file), Stage.Outing::unprompted).orElseThrow();
        Investigation game = questioning(file, outing.who());
        World world = game.world();
        Supplier<Optional<Sortie.Phase>> phase =
                () -> world.intrigues.sortie(outing.who()).map(Sortie::phase);
        game.perform(Wait.minutes(20));
        assertThat(phase.get()).contains(Sortie.Phase.WAITING);
        world.detective.moveTo(world.village.cellars().midway());
        game.perform(Wait.minutes(1));
        assertThat(phase.get()).contains(Sortie.Phase.GOING);
        world.detective.moveTo(Lists.first(
                        Rect.around(world.villagers.of(outing.who()).at(), 1, 1).points(),
                        cell -> world.village.terrain().at(cell).isPassable() && !world.isOccupied(cell))
                .orElseThrow());
        game.perform(Wait.MOMENT);
        assertThat(phase.get()).isEmpty();
        assertThat(told(game, outing.words())).isFalse();
    }

    @Test
    void theGuiltyAndTheInnocentSlipOutAlike() {
        int[] restless = new int[2];
        int count = Math.max(80, CASES);
        for (CaseFile file : cases(count, Rank.SERGEANT)) {
            Lists.where(outings(file), Stage.Outing::unprompted)
                    .forEach(outing -> restless[outing.who().equals(file.truth().killer()) ? 0 : 1]++);
        }
        assertThat(restless[0] / (double) count).isCloseTo(restless[1] / (5.0 * count), within(0.15));
    }

    @Test
    void aLiarComesForTheBaitAndIsSeenByWhoeverIsThereFirst() {
        int tried = 0;
        int seen = 0;
        for (CaseFile file : cases(CASES, Rank.SERGEANT)) {
            for (Stage.Outing outing : Lists.where(outings(file), each -> !each.unprompted())) {
                Investigation game = Investigation.single(file, false, Cases.ASSETS);
                Cases.run(game, new Errand.Call(outing.who(), new Bait(outing.who(), outing.place())));
                Cases.run(
                        game,
                        new Errand.Reach(
                                game.view().village().place(outing.place()).front()));
                Cases.run(game, new Sleuthing.Hide());
                tried++;
                seen += told(game, outing.words()) ? 1 : 0;
            }
        }
        assertThat(seen).isGreaterThan(tried * 2 / 3);
    }

    @ParameterizedTest
    @EnumSource(Answer.class)
    void whateverIsDoneAboutTheNoteTheBotStillWinsWithoutABlow(Answer answer) {
        int notes = 0;
        int described = 0;
        int struck = 0;
        for (Rank rank : List.of(Rank.SERGEANT, Rank.INSPECTOR, Rank.SUPERINTENDENT)) {
            for (CaseFile file : Lists.where(
                    cases(Cases.sample(6, 1000), rank),
                    each -> Lists.any(each.clues(), clue -> clue.source() instanceof Source.Attack))) {
                Investigation game = Investigation.single(file, true, Cases.ASSETS);
                View view = game.view();
                view.village()
                        .suspects()
                        .forEach(person -> Cases.run(
                                game, new Errand.Call(person.id(), new Ask(person.id(), Topic.General.EVENING))));
                for (int tick = 0; tick < 2 * GameTime.MINUTE; tick++) {
                    game.perform(Wait.MOMENT);
                }
                Tryst tryst = view.field().tryst().orElseThrow();
                assertThat(tryst.time().minutesSince(view.time())).isGreaterThan(85);
                meet(answer, tryst, game);
                notes++;
                struck += game.world().intrigues.reckonings.containsValue(Intrigues.Reckoning.STRUCK) ? 1 : 0;
                described += Lists.any(
                                view.casebook().entries(),
                                entry -> entry.fact().key().equals("described"))
                        ? 1
                        : 0;
                new Bot(game).play();
                assertThat(game.ending().orElseThrow().outcome().verdict())
                        .as("%s %s", rank, file.brief().title())
                        .isEqualTo(Verdict.CONVICTED);
                assertThat(view.blowsStruck()).isZero();
            }
        }
        assertThat(notes).isPositive();
        if (answer == Answer.NOTHING) {
            assertThat(struck).isGreaterThan(notes / 2);
        } else {
            assertThat(struck)
                    .isLessThanOrEqualTo(answer == Answer.WARN || answer == Answer.WARN_AND_HIDE ? 0 : notes / 10);
        }
        if (answer == Answer.HIDE || answer == Answer.WARN_AND_HIDE) {
            assertThat(described).isGreaterThan(notes / 2);
        }
    }

    private static void meet(Answer answer, Tryst tryst, Investigation game) {
        View view = game.view();
        if (answer == Answer.WARN || answer == Answer.WARN_AND_HIDE) {
            Cases.run(game, new Errand.Call(tryst.witness(), new Warn(tryst.witness())));
        }
        if (answer != Answer.NOTHING && answer != Answer.WARN) {
            Cases.run(game, new Errand.Go(tryst.place()));
        }
        for (int tries = 0; tries < 200 && view.field().tryst().isPresent(); tries++) {
            if (answer != Answer.HIDE && answer != Answer.WARN_AND_HIDE) {
                game.perform(Wait.minutes(5));
            } else if (Lists.any(Cases.run(game, new Sleuthing.Hide()), event -> event.kind() == Event.Kind.WARNING)) {
                game.perform(new Use(view.detective().carried().get(0)));
            }
        }
        assertThat(view.field().tryst()).isEmpty();
    }

    @Test
    void aDescriptionAlwaysFitsTheKillerAndSomeoneElse() {
        List<Fieldnotes.Described> all = new ArrayList<>();
        for (CaseFile file : cases(CASES, Rank.INSPECTOR)) {
            for (Clue clue : file.clues()) {
                if (Evidence.of(clue.fact()).claim() instanceof Fieldnotes.Described seen) {
                    assertThat(seen.fitting())
                            .contains(file.truth().killer())
                            .hasSizeGreaterThan(1)
                            .allMatch(who -> file.brief().village().person(who).has(seen.look()));
                    all.add(seen);
                }
            }
        }
        assertThat(all).isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void afterAnyErrandsTheBotStillWinsWithoutABlowOfItsOwn(Rank rank) {
        int played = 0;
        for (CaseFile file : cases(Cases.sample(6, 1000), rank)) {
            Investigation game = Investigation.single(file.withInquestAt(24 * 7), true, Cases.ASSETS);
            View view = game.view();
            Dice dice = Dice.of("whims " + file.brief().seed());
            for (int errands = dice.between(5, 40); errands > 0 && !view.isOver(); errands--) {
                Cases.run(game, Whims.next(view, dice));
            }
            // A fight that a whim has started is the whim's to finish.
            for (int bouts = 0;
                    bouts < 20 && !view.isOver() && Lists.any(view.senses().foesInSight(), Menace::hostile);
                    bouts++) {
                Cases.run(game, new Errand.Fight());
            }
            // A whim may get the detective killed or recalled, which is no fault of the case's.
            if (!view.isOver()) {
                int blows = view.blowsStruck();
                new Bot(game).play();
                assertThat(game.ending().orElseThrow().outcome().verdict())
                        .as(file.brief().title())
                        .isEqualTo(Verdict.CONVICTED);
                assertThat(view.blowsStruck()).as(file.brief().title()).isEqualTo(blows);
                played++;
            }
        }
        assertThat(played).isGreaterThan(Cases.sample(6, 1000) * 3 / 4);
    }
}
