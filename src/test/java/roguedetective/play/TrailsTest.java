package roguedetective.play;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.casefile.Aim;
import roguedetective.casefile.Lead;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Source;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.truth.Mystery;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.action.GiveUp;
import roguedetective.play.action.Search;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.View;
import roguedetective.play.state.Omens;
import roguedetective.play.talk.Ask;
import roguedetective.support.Cases;
import roguedetective.village.PersonId;
import roguedetective.village.Place;

class TrailsTest {
    private static Clue weapon(Mystery mystery, Class<? extends Source> source) {
        return Lists.first(
                        mystery.clues(),
                        clue -> clue.fact() instanceof Finding.WeaponFound found
                                && found.used()
                                && source.isInstance(clue.source()))
                .orElse(null);
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void aLeadClosesOnceItsThingIsFoundFromAnywhere(Rank rank) {
        Cases.first(30, rank).filter(mystery -> !mystery.crime().byTunnel()).forEach(mystery -> {
            Investigation game = Cases.open(mystery);
            View view = game.view();
            PersonId constable = view.village().constable().id();
            Cases.run(game, new Errand.ViewBody());
            Cases.run(game, new Errand.Call(constable, new Ask(constable, Topic.General.SEEN)));
            Clue weapon = weapon(mystery, Source.Found.class);
            Place hide = view.village().place(weapon.fact().places().get(0));
            Point spot = ((Source.Found) weapon.source()).at();
            assertThat(view.legwork().leads()).extracting(Lead::aim).contains(new Aim.Ground(hide.id()));
            // At arm's length from the weapon, and as far as can be from the middle of the place.
            game.world()
                    .detective
                    .moveTo(Lists.least(
                            Lists.where(
                                    Rect.around(spot, Search.REACH, Search.REACH)
                                            .points(),
                                    point -> view.village().terrain().at(point).isPassable()
                                            && view.village().buildingAt(point).isEmpty()),
                            point -> -point.stepsTo(hide.anchor())));
            game.perform(new Search());
            assertThat(view.legwork().leads())
                    .extracting(Lead::aim)
                    .as(mystery.seed())
                    .doesNotContain(new Aim.Ground(hide.id()));
        });
    }

    @Test
    void theEndingKnowsWhereAMovedWeaponWent() {
        Mystery mystery = Cases.where(Rank.SERGEANT, each -> weapon(each, Source.Later.class) != null);
        Investigation game = Cases.open(mystery);
        game.world().offstage.make(Omens.Threat.TAMPERING);
        game.perform(new GiveUp());
        Clue moved = weapon(mystery, Source.Later.class);
        assertThat(game.ending().orElseThrow().chapters().toString())
                .contains(
                        "hid it again "
                                + mystery.village()
                                        .place(moved.fact().places().get(0))
                                        .form("at"),
                        "would have shown: " + moved.note())
                .doesNotContain(weapon(mystery, Source.Found.class).note());
    }
}
