package roguedetective.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import roguedetective.bot.Bot;
import roguedetective.casefile.Aim;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Source;
import roguedetective.casefile.truth.Stage;
import roguedetective.content.Slots;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.action.Force;
import roguedetective.play.action.Use;
import roguedetective.play.action.Wait;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Sleuthing;
import roguedetective.play.known.View;
import roguedetective.play.talk.Ask;
import roguedetective.play.talk.Greet;
import roguedetective.play.values.Event;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Item;
import roguedetective.play.values.Menace;
import roguedetective.play.values.Profile;
import roguedetective.play.values.Setup;
import roguedetective.play.values.Spoor;
import roguedetective.play.world.Directions;
import roguedetective.play.world.World;
import roguedetective.support.Cases;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.ShortCut;
import roguedetective.village.Village;
import roguedetective.village.Vistas;

class FieldworkTest {
    private static final int CASES = Cases.sample(12, 300);

    private static List<CaseFile> cases() {
        return IntStream.rangeClosed(1, CASES)
                .mapToObj(name -> Cases.named(name, Rank.SERGEANT))
                .toList();
    }

    private static Investigation open(CaseFile file) {
        return Investigation.single(file.withInquestAt(24 * 7), false, Cases.ASSETS);
    }

    private static Stage stage(CaseFile file) {
        return file.judge().stage().orElseThrow();
    }

    @Test
    void noQuestionAndNoSearchBringsOutWhatIsOnlyOnTheMap() {
        int hidden = 0;
        for (CaseFile file : cases().subList(0, 4)) {
            Investigation game = open(file);
            List<Clue> afield = Lists.where(file.clues(), clue -> clue.source() instanceof Source.Fieldwork);
            for (Clue clue : afield) {
                clue.fact().places().forEach(place -> Cases.run(game, new Errand.Comb(place)));
                for (Person person : file.brief().village().living()) {
                    Cases.run(
                            game,
                            new Errand.Call(
                                    person.id(),
                                    new Ask(person.id(), Lists.map(clue.fact().things(), Topic.What::new))));
                }
            }
            assertThat(afield).noneMatch(clue -> game.view().casebook().has(clue.fact()));
            assertThat(game.view().legwork().leads())
                    .allMatch(lead -> lead.aim() instanceof Aim.Body
                            || lead.aim() instanceof Aim.Ground
                            || lead.aim() instanceof Aim.Interview);
            hidden += afield.size();
        }
        assertThat(hidden).isGreaterThan(4);
    }

    @Test
    void everyThingThatIsDrawnComesInSightAtItsPlaceAndMostAreInnocent() {
        for (CaseFile file : cases()) {
            Investigation game = open(file);
            World world = game.world();
            List<Exhibit> drawn = Lists.where(
                    stage(file).exhibits(), exhibit -> exhibit.shape().isPresent());
            for (Exhibit exhibit : drawn) {
                Place place = world.village.place(exhibit.place());
                boolean seen = Lists.any(List.of(place.front(), place.anchor()), spot -> {
                    world.detective.moveTo(spot);
                    world.eyes.blink();
                    return game.view().field().thingsInSight().contains(exhibit);
                });
                assertThat(seen)
                        .as("%s in %s", exhibit.thing(), file.brief().title())
                        .isTrue();
            }
            assertThat(Lists.where(
                                    drawn,
                                    exhibit -> Lists.any(
                                            file.clues(), clue -> clue.source().isShownBy(exhibit.thing())))
                            .size())
                    .isLessThan(drawn.size() / 2);
        }
    }

    @Test
    void whatHasNotBeenComeAcrossCannotBeGoneTo() {
        CaseFile file = cases().get(0);
        Investigation game = open(file);
        Exhibit far = Lists.least(
                stage(file).exhibits(),
                exhibit -> -exhibit.at().stepsTo(game.view().at()));
        assertThat(game.view().canInspect(far.thing())).isFalse();
        assertThat(Cases.run(game, new Sleuthing.Inspect(far.thing())))
                .extracting(Event::kind)
                .containsExactly(Event.Kind.REFUSAL);
    }

    @Test
    void aClockShowsTheTimeLessWhatItHasLost() {
        Exhibit clock = new Exhibit(
                new Thing("clock"),
                new Point(0, 0),
                new PlaceId(0),
                Optional.empty(),
                "It says " + Exhibit.HANDS + ".",
                5);
        assertThat(clock.wordsAt(10 * 60 + 2)).isEqualTo("It says 09:57.");
    }

    @Test
    void aTrailShowsOnlyNearAndOffTheStonesAndCanBeFollowedToItsEnd() {
        int lost = 0;
        for (CaseFile file : cases()) {
            for (Stage.Track track : stage(file).tracks()) {
                Investigation game = open(file);
                View view = game.view();
                Optional<Point> first = Lists.first(
                        track.cells(),
                        cell -> !view.village().terrain().at(cell).isHard());
                if (first.isEmpty()) {
                    continue;
                }
                game.world().detective.moveTo(first.get());
                game.perform(Wait.MOMENT);
                Supplier<Spoor> spoor = () -> Lists.first(
                                view.field().trails(), each -> each.name().equals(track.name()))
                        .orElseThrow();
                assertThat(spoor.get().inSight())
                        .isNotEmpty()
                        .allMatch(mark -> mark.stepsTo(view.at()) <= 10
                                && !view.village().terrain().at(mark).isHard());
                for (int tries = 0; tries < 30 && !spoor.get().finished(); tries++) {
                    lost += Lists.any(
                                    Cases.run(game, new Sleuthing.Trace(track.name())),
                                    event -> event.kind() == Event.Kind.REFUSAL)
                            ? 1
                            : 0;
                }
                assertThat(spoor.get().finished())
                        .as("%s in %s", track.name(), file.brief().title())
                        .isTrue();
                track.end().ifPresent(end -> assertThat(view.canInspect(end)).isTrue());
            }
        }
        assertThat(lost).isPositive();
    }

    @Test
    void whatWaitsForTheTurnIsFoundSoonerByWhoeverFollowsItsTrail() {
        int found = 0;
        for (int name = 1; name <= 200 && found < 3; name++) {
            CaseFile file = Cases.named(name, Rank.SERGEANT);
            for (Stage.Track track :
                    Lists.where(stage(file).tracks(), each -> each.end().isPresent())) {
                Exhibit end = stage(file).exhibit(track.end().get()).orElseThrow();
                for (Clue clue : Lists.where(
                        file.clues(),
                        each -> each.source().isLate() && each.source().isShownBy(end.thing()))) {
                    Investigation game = open(file);
                    World world = game.world();
                    assertThat(world.sights.isLegible(clue)).isFalse();
                    new Directions(world).to(end.thing(), true, "turn", new Slots());
                    for (int tries = 0; tries < 30 && !game.view().canInspect(end.thing()); tries++) {
                        Cases.run(game, new Sleuthing.Trace(track.name()));
                    }
                    Cases.run(game, new Sleuthing.Inspect(end.thing()));
                    assertThat(game.view().casebook().fallen()).isEmpty();
                    assertThat(game.view().casebook().has(clue.fact()))
                            .as(file.brief().title())
                            .isTrue();
                    found++;
                }
            }
        }
        assertThat(found).isGreaterThanOrEqualTo(3);
    }

    @Test
    void theConstableHasWonderedAboutEveryRouteThatTheBotPaces() {
        int paced = 0;
        for (int name = 1; name <= Cases.sample(200, 1000) && paced < Cases.sample(2, 1000); name++) {
            Investigation game = open(Cases.named(name, Rank.SERGEANT));
            for (Errand errand : new Bot(game).play()) {
                if (errand instanceof Sleuthing.Pace pace) {
                    Village village = game.view().village();
                    assertThat(game.view().log())
                            .as("case %d", name)
                            .anyMatch(event -> event.kind() == Event.Kind.NEWS
                                    && event.text()
                                            .contains(village.place(pace.one()).name() + " and "
                                                    + village.place(pace.other())
                                                            .name()));
                    paced++;
                }
            }
        }
        assertThat(paced).isGreaterThanOrEqualTo(2);
    }

    @Test
    void footprintsFromALiarsDoorBreakTheLieWhoeverTheLiarIs() {
        int guilty = 0;
        int innocent = 0;
        for (int name = 1; name <= Cases.sample(40, 300); name++) {
            CaseFile file = Cases.named(name, Rank.SERGEANT);
            for (Stage.Track track : stage(file).tracks()) {
                Optional<Stage.Outing> outing =
                        track.end().flatMap(stage(file)::exhibit).flatMap(stage(file)::haunting);
                if (outing.isPresent()) {
                    PersonId liar = outing.get().who();
                    Investigation game = open(file);
                    new Directions(game.world()).to(track.end().get(), true, "turn", new Slots());
                    for (int tries = 0;
                            tries < 30 && !game.view().canInspect(track.end().get());
                            tries++) {
                        Cases.run(game, new Sleuthing.Trace(track.name()));
                    }
                    Cases.run(game, new Sleuthing.Inspect(track.end().get()));
                    Cases.run(game, new Errand.Call(liar, new Greet(liar)));
                    assertThat(game.view().casebook().entries(Matter.SECRET))
                            .as("case %d", name)
                            .hasSize(1);
                    guilty += liar.equals(file.truth().killer()) ? 1 : 0;
                    innocent += liar.equals(file.truth().killer()) ? 0 : 1;
                }
            }
        }
        assertThat(guilty).isBetween(1, innocent / 2);
    }

    @Test
    void standingWhereAWitnessStoodGivesAnEntryThatAgreesWithTheMap() {
        int stood = 0;
        for (int name = 1; name <= 200 && stood < 3; name++) {
            CaseFile file = Cases.named(name, Rank.SERGEANT);
            for (Clue clue : file.clues()) {
                if (Evidence.of(clue.fact()).claim() instanceof Fieldnotes.InView seen) {
                    Investigation game = open(file);
                    Cases.run(game, new Sleuthing.Stand(seen.from()));
                    assertThat(game.view().casebook().has(clue.fact())).isTrue();
                    assertThat(new Vistas(file.brief().village()).of(seen.place(), seen.from()))
                            .isEqualTo(seen.outlook());
                    stood++;
                }
            }
        }
        assertThat(stood).isGreaterThanOrEqualTo(3);
    }

    @Test
    void anyRouteThatIsPacedIsOneEntryWhicheverWayAndTakesAboutThatLong() {
        CaseFile file = cases().get(0);
        Investigation game = open(file);
        View view = game.view();
        PlaceId wood = view.village().placeOfKind("wood").id();
        PlaceId green = view.village().placeOfKind("green").id();
        Cases.run(game, new Errand.Go(wood));
        GameTime start = view.time();
        int before = view.casebook().entries().size();
        Cases.run(game, new Sleuthing.Pace(wood, green));
        Fieldnotes.Paced route = (Fieldnotes.Paced)
                Evidence.of(view.casebook().entries().get(before).fact()).claim();
        assertThat(view.time().minutesSince(start)).isBetween(route.minutes() - 1, route.minutes() + 1);
        Cases.run(game, new Sleuthing.Pace(green, wood));
        assertThat(view.casebook().entries()).hasSize(before + 1);
    }

    @Test
    void aBicycleNearlyHalvesALongWayByRoad() {
        CaseFile file = cases().get(0);
        List<Integer> ticks = Lists.map(List.of(false, true), riding -> {
            Investigation game = open(file);
            Village village = game.view().village();
            game.world().detective.moveTo(village.placeOfKind("wood").anchor());
            Lists.where(
                            game.world().kit.lying(),
                            lying -> riding && lying.item().slot() == Item.Slot.MOUNT)
                    .forEach(game.world().kit::pickUp);
            Cases.run(game, new Errand.Go(village.placeOfKind("churchyard").id()));
            return game.view().time().tick() - GameTime.START.tick();
        });
        assertThat(ticks.get(1)).isBetween(ticks.get(0) * 4 / 10, ticks.get(0) * 7 / 10);
    }

    @Test
    void aPadlockOrADogBarsAShortCutUntilItIsDealtWith() {
        Set<ShortCut.Obstacle> tried = new HashSet<>();
        for (CaseFile file : cases()) {
            for (ShortCut cut : Lists.where(
                    stage(file).shortCuts(),
                    each -> each.obstacle() != ShortCut.Obstacle.DARK && tried.add(each.obstacle()))) {
                Investigation game = Investigation.single(file, true, Cases.ASSETS);
                game.world().detective.moveTo(cut.one());
                Cases.run(game, new Sleuthing.Cut(cut));
                assertThat(game.view().at()).isNotEqualTo(cut.other());
                if (cut.obstacle() == ShortCut.Obstacle.LOCK) {
                    game.perform(new Force());
                } else {
                    Item.Lying bone = Lists.first(
                                    game.world().kit.lying(),
                                    lying -> lying.item().effect() == Item.Effect.BONE)
                            .orElseThrow();
                    game.world().kit.pickUp(bone);
                    game.perform(new Use(bone.item()));
                }
                Cases.run(game, new Errand.Reach(cut.other()));
                assertThat(game.view().at()).isEqualTo(cut.other());
                assertThat(game.view().time().minutesSince(GameTime.START))
                        .isLessThanOrEqualTo(9 + cut.one().stepsTo(cut.other()) / Village.STEPS_PER_MINUTE);
                assertThat(game.view().detective().health()).isEqualTo(20);
            }
        }
        assertThat(tried).hasSize(2);
    }

    @Test
    void exploringSeesEveryVaultAndAFightStopsBeforeItIsLost() {
        int stopped = 0;
        for (CaseFile file : cases()) {
            Investigation game = Investigation.single(file, true, Cases.ASSETS);
            View view = game.view();
            Cases.run(game, new Errand.Reach(view.village().cellars().midway()));
            for (int tries = 0; tries < 60 && view.around().unseenVault().isPresent(); tries++) {
                boolean beset = Lists.any(view.senses().foesInSight(), Menace::hostile);
                List<Event> events = Cases.run(game, beset ? new Errand.Fight() : new Sleuthing.Explore());
                assertThat(view.isOver()).as(file.brief().title()).isFalse();
                stopped += beset && Lists.any(events, event -> event.text().contains("You could")) ? 1 : 0;
                game.world().health.mend(20);
            }
            assertThat(view.around().unseenVault()).as(file.brief().title()).isEmpty();
        }
        assertThat(stopped).isPositive();
    }

    @Test
    void aStrangerIsLookedForAtWorkAndFoundByAsking() {
        CaseFile file = cases().get(0);
        Investigation game = open(file);
        View view = game.view();
        game.perform(Wait.until(17 * 60 + 30, view.time()));
        Person stranger = Lists.first(
                        view.village().suspects(),
                        person -> !view.senses().usualPlace(person.id()).id().equals(person.usualPlace(17 * 60 + 30)))
                .orElseThrow();
        assertThat(view.field().knowsHabitsOf(stranger.id())).isFalse();
        Cases.run(game, new Errand.Call(stranger.id(), new Greet(stranger.id())));
        assertThat(view.senses().canTalkTo(stranger.id())).isTrue();
        assertThat(view.senses().usualPlace(stranger.id()).id())
                .isEqualTo(stranger.usualPlace(view.time().minuteOfDay()));
    }

    @Test
    void aRelaxedCaseOutlastsItsDeadline() {
        CaseFile file = cases().get(0);
        for (boolean relaxed : List.of(false, true)) {
            Investigation game = Investigation.open(
                    file,
                    new Setup(Setup.Mode.SINGLE, false, false, relaxed),
                    Profile.recruit(Cases.ASSETS),
                    Cases.ASSETS);
            IntStream.range(0, 6).forEach(any -> game.perform(Wait.minutes(12 * 60)));
            assertThat(game.view().isOver()).isEqualTo(!relaxed);
        }
    }
}
