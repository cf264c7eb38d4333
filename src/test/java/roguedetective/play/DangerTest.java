package roguedetective.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roguedetective.bot.RecklessBot;
import roguedetective.deduction.Rank;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.mystery.Mystery;
import roguedetective.support.Cases;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;

class DangerTest {
    private final Mystery mystery = Cases.of(1, Rank.INSPECTOR);
    private final Investigation game = Cases.open(mystery);
    private final View view = game.view();
    private final World world = view.world();
    private final Progress state = world.state;
    /** The parish hall: one long room, and nobody in it. */
    private final Place hall = mystery.village().placeOfKind("hall");

    private static Item item(String name) {
        return Lists.first(Item.all(Cases.ASSETS), item -> item.name().equals(name))
                .orElseThrow();
    }

    private Foe meet(String kind) {
        state.at = hall.anchor();
        state.unlockedDoors.add(hall.building().door());
        state.foes.clear();
        state.foes.add(new Foe(
                Foe.Kind.of(Cases.ASSETS, kind),
                hall.anchor().plus(4, 0),
                hall.anchor().plus(4, 0)));
        assertThat(game.perform(Wait.MOMENT)).singleElement().matches(event -> event.kind() == Event.Kind.WARNING);
        assertThat(state.health).isEqualTo(state.maxHealth);
        return state.foes.get(0);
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
    void aHurtFoeFleesAndAPersonIsSubduedNotKilled() {
        Foe smuggler = meet("smuggler");
        smuggler.health = 1;
        game.perform(Wait.MOMENT);
        assertThat(smuggler.mood).isEqualTo(Foe.Mood.FLEEING);
        Cases.run(game, new Errand.Fight());
        assertThat(state.foes).singleElement().matches(foe -> foe.mood == Foe.Mood.SUBDUED);
    }

    @Test
    void aDogShutInSearchesWhereItLostYouAndThenGoesHome() {
        Foe dog = meet("dog");
        state.at = hall.building().doorstep();
        game.perform(Wait.minutes(2));
        assertThat(dog.mood).isEqualTo(Foe.Mood.SEARCHING);
        assertThat(dog.at).isNotEqualTo(dog.post);
        game.perform(Wait.minutes(20));
        assertThat(dog.at).isEqualTo(dog.post);
        assertThat(state.health).isEqualTo(state.maxHealth);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bone", "whistle"})
    void thereIsAWayRoundADog(String name) {
        meet("dog");
        state.carried.add(item(name));
        game.perform(new Use(item(name)));
        game.perform(Wait.minutes(15));
        assertThat(state.health).isEqualTo(state.maxHealth);
        assertThat(view.blowsStruck()).isZero();
    }

    @Test
    void oneItemIsWornASlotAndBonusesAddUp() {
        for (String name : List.of("truncheon", "crowbar", "greatcoat", "miner's helmet")) {
            state.lying.add(new Item.Lying(item(name), state.at));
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
        state.at = mystery.village()
                .cellars()
                .across(mystery.village().cellars().stairs().get(0).head());
        Supplier<Long> lit = () -> {
            world.eyes.blink();
            return Rect.around(state.at, 20, 10).points().stream()
                    .filter(world.eyes::sees)
                    .count();
        };
        long without = lit.get();
        state.worn.add(item("lantern"));
        assertThat(lit.get()).isGreaterThan(without);
    }

    @Test
    void beingSeenToSearchAHomeCostsStandingUnlessThereIsAWarrant() {
        Person owner = Lists.first(
                        mystery.village().suspects(),
                        person -> !mystery.village().place(person.home()).isPublic())
                .orElseThrow();
        Place home = mystery.village().place(owner.home());
        state.at = home.anchor();
        world.villagers.of(owner.id()).at = home.seat(owner.id());
        world.villagers.of(owner.id()).waitsUntil = Integer.MAX_VALUE;
        world.eyes.blink();
        state.worn.add(item("search warrant"));
        game.perform(new Search());
        assertThat(state.standing).isEqualTo(10);
        state.worn.clear();
        game.perform(new Search());
        assertThat(state.standing).isEqualTo(9);
    }

    @Test
    void withLittleStandingAWordCanStillBeHadAtAPriceInTime() {
        PersonId who = mystery.village().suspects().get(0).id();
        state.standing = 1;
        Cases.run(game, new Errand.Call(who, new Greet(who)));
        Clock before = view.clock();
        game.perform(new Ask(who, Topic.General.EVENING));
        assertThat(view.casebook().facts(Testimony.Story.class))
                .extracting(Testimony.Story::witness)
                .contains(who);
        assertThat(view.clock().minutesSince(before)).isEqualTo(30);
    }

    @Test
    void withDangerOffThereAreNoFoesAndTheKillerSitsStill() {
        Investigation safe = Investigation.open(
                mystery, new Setup(Setup.Mode.SINGLE, false, false), Detective.recruit(Cases.ASSETS), Cases.ASSETS);
        new RecklessBot(safe).play();
        Progress after = safe.view().world().state;
        assertThat(after.foes).isEmpty();
        assertThat(after.omens).isEmpty();
        assertThat(after.standing).isEqualTo(Detective.FULL_STANDING);
    }

    @Test
    void aSecondFailureEndsACareerAndKitIsCarriedAlong() {
        Career career = Career.begin("x", Cases.ASSETS);
        state.worn.add(item("bowler"));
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
