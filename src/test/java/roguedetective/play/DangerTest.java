package roguedetective.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roguedetective.bot.RecklessBot;
import roguedetective.casefile.Rank;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.classic.truth.Mystery;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.action.Drop;
import roguedetective.play.action.GiveUp;
import roguedetective.play.action.PickUp;
import roguedetective.play.action.Search;
import roguedetective.play.action.Use;
import roguedetective.play.action.Wait;
import roguedetective.play.actor.Foe;
import roguedetective.play.actor.FoeKind;
import roguedetective.play.career.Career;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.View;
import roguedetective.play.talk.Ask;
import roguedetective.play.talk.Greet;
import roguedetective.play.values.Event;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Item;
import roguedetective.play.values.Profile;
import roguedetective.play.values.Setup;
import roguedetective.play.values.Verdict;
import roguedetective.play.world.World;
import roguedetective.support.Cases;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;

class DangerTest {
    private final Mystery mystery = Cases.of(1, Rank.INSPECTOR);
    private final Investigation game = Cases.open(mystery);
    private final View view = game.view();
    private final World world = game.world();

    /** The parish hall: one long room, and nobody in it. */
    private final Place hall = mystery.village().placeOfKind("hall");

    private static Item item(String name) {
        return Lists.first(Item.all(Cases.ASSETS), item -> item.name().equals(name))
                .orElseThrow();
    }

    private void give(String name) {
        world.kit.lay(item(name), view.at());
        assertThat(world.kit.pickUp(new Item.Lying(item(name), view.at()))).isTrue();
    }

    private Foe meet(String kind) {
        return meet(kind, FoeKind.of(Cases.ASSETS, kind).health());
    }

    private Foe meet(String kind, int health) {
        world.detective.moveTo(hall.anchor());
        world.doors.unlock(hall.building().door());
        List.copyOf(world.foes.all()).forEach(world.foes::remove);
        world.foes.add(new Foe(
                FoeKind.of(Cases.ASSETS, kind),
                hall.anchor().plus(4, 0),
                hall.anchor().plus(4, 0),
                health));
        assertThat(game.perform(Wait.MOMENT)).singleElement().matches(event -> event.kind() == Event.Kind.WARNING);
        assertThat(world.health.points()).isEqualTo(world.health.most());
        return world.foes.all().get(0);
    }

    @Test
    void aFoeGivesWarningThenChaseAndCanKill() {
        meet("smuggler");
        while (!view.isOver()) {
            game.perform(Wait.MOMENT);
        }
        assertThat(game.ending().orElseThrow().outcome().verdict()).isEqualTo(Verdict.DEAD);
    }

    @Test
    void aBlowEndsAConversation() {
        meet("smuggler");
        PersonId witness = mystery.village().suspects().get(0).id();
        world.villagers.of(witness).moveTo(hall.anchor().plus(-1, 0));
        List<Event> events = game.perform(new Ask(witness, List.<Topic>copyOf(Topic.General.STATEMENT)));
        assertThat(events)
                .filteredOn(event -> event.kind() == Event.Kind.QUESTION)
                .hasSize(1);
        assertThat(events)
                .filteredOn(event -> event.kind() == Event.Kind.WARNING)
                .hasSize(1);
        assertThat(view.isOver()).isFalse();
    }

    @Test
    void aHurtFoeFleesAndAPersonIsSubduedNotKilled() {
        Foe smuggler = meet("smuggler", 1);
        game.perform(Wait.MOMENT);
        assertThat(smuggler.mood()).isEqualTo(Foe.Mood.FLEEING);
        Cases.run(game, new Errand.Fight());
        assertThat(world.foes.all()).singleElement().matches(foe -> foe.mood() == Foe.Mood.SUBDUED);
    }

    @Test
    void aDogShutInSearchesWhereItLostYouAndThenGoesHome() {
        Foe dog = meet("dog");
        world.detective.moveTo(hall.building().doorstep());
        game.perform(Wait.minutes(2));
        assertThat(dog.mood()).isEqualTo(Foe.Mood.SEARCHING);
        assertThat(dog.at()).isNotEqualTo(dog.post());
        game.perform(Wait.minutes(20));
        assertThat(dog.at()).isEqualTo(dog.post());
        assertThat(world.health.points()).isEqualTo(world.health.most());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bone", "whistle"})
    void thereIsAWayRoundADog(String name) {
        meet("dog");
        give(name);
        game.perform(new Use(item(name)));
        game.perform(Wait.minutes(15));
        assertThat(world.health.points()).isEqualTo(world.health.most());
        assertThat(view.blowsStruck()).isZero();
    }

    @Test
    void oneItemIsWornASlotAndBonusesAddUp() {
        for (String name : List.of("truncheon", "crowbar", "greatcoat", "miner's helmet")) {
            world.kit.lay(item(name), view.at());
            game.perform(new PickUp());
        }
        assertThat(List.of(view.attack(), view.defence())).containsExactly(5, 2);
        game.perform(new Use(item("crowbar")));
        game.perform(new Drop(item("greatcoat")));
        assertThat(List.of(view.attack(), view.defence())).containsExactly(4, 1);
        assertThat(view.detective().carried()).contains(item("truncheon"));
    }

    @Test
    void aLanternLightsTheTunnel() {
        world.detective.moveTo(mystery.village()
                .cellars()
                .across(mystery.village().cellars().stairs().get(0).head()));
        Supplier<Long> lit = () -> {
            world.eyes.blink();
            return Rect.around(world.detective.at(), 20, 10).points().stream()
                    .filter(world.eyes::sees)
                    .count();
        };
        long without = lit.get();
        give("lantern");
        assertThat(lit.get()).isGreaterThan(without);
    }

    @Test
    void beingSeenToSearchAHomeCostsStandingUnlessThereIsAWarrant() {
        Person owner = Lists.first(
                        mystery.village().suspects(),
                        person -> !mystery.village().place(person.home()).isPublic())
                .orElseThrow();
        Place home = mystery.village().place(owner.home());
        world.detective.moveTo(home.anchor());
        world.villagers.of(owner.id()).moveTo(home.seat(owner.id()));
        world.villagers.of(owner.id()).waitUntil(Integer.MAX_VALUE);
        world.eyes.blink();
        give("search warrant");
        game.perform(new Search());
        assertThat(world.standing.points()).isEqualTo(10);
        world.kit.part(item("search warrant"));
        game.perform(new Search());
        assertThat(world.standing.points()).isEqualTo(9);
    }

    @Test
    void withLittleStandingAWordCanStillBeHadAtAPriceInTime() {
        PersonId who = mystery.village().suspects().get(0).id();
        world.standing.lose(Profile.FULL_STANDING - 1);
        Cases.run(game, new Errand.Call(who, new Greet(who)));
        GameTime before = view.time();
        game.perform(new Ask(who, Topic.General.EVENING));
        assertThat(Noted.facts(view.casebook(), Testimony.Story.class))
                .extracting(Testimony.Story::witness)
                .contains(who);
        assertThat(view.time().minutesSince(before)).isEqualTo(30);
    }

    @Test
    void withDangerOffThereAreNoFoesAndTheKillerSitsStill() {
        Investigation safe = Investigation.open(
                Cases.file(mystery),
                new Setup(Setup.Mode.SINGLE, false, false),
                Profile.recruit(Cases.ASSETS),
                Cases.ASSETS);
        new RecklessBot(safe).play();
        World after = safe.world();
        assertThat(after.foes.all()).isEmpty();
        assertThat(after.omens.all()).isEmpty();
        assertThat(after.standing.points()).isEqualTo(Profile.FULL_STANDING);
    }

    @Test
    void aSecondFailureEndsACareerAndKitIsCarriedAlong() {
        Career career = Career.begin("x", List.of(), Cases.ASSETS);
        give("bowler");
        game.perform(new GiveUp());
        career = career.after(view, game.ending().orElseThrow());
        assertThat(career.isOver()).isFalse();
        assertThat(career.taking(career.rewards().get(0)).detective().worn()).contains(item("bowler"));
        assertThat(career.after(view, game.ending().orElseThrow())
                        .notice(Cases.ASSETS)
                        .get(0))
                .contains("second failure");
    }
}
