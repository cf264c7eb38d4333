package roguedetective.bot;

import java.util.List;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.Investigation;
import roguedetective.play.action.Force;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Journey;
import roguedetective.play.known.View;
import roguedetective.play.values.Event;
import roguedetective.village.Place;

/** Forces every door, ransacks every home and vault and fights everything, and then gets on with the case. It measures how much danger there is. */
public final class RecklessBot {
    private static final int TRIES = 12;

    private final Investigation game;
    private final View view;

    public RecklessBot(Investigation game) {
        this.game = game;
        view = game.view();
    }

    public void play() {
        List<Place> homes = Lists.where(view.village().places(), place -> !place.isPublic());
        while (!homes.isEmpty()) {
            Place nearest = Lists.least(homes, home -> home.anchor().stepsTo(view.at()));
            homes.remove(nearest);
            barge(new Errand.Comb(nearest.id()));
        }
        for (Rect vault : view.village().cellars().vaults()) {
            barge(new Errand.Reach(vault.centre()));
        }
        new Bot(game).play();
    }

    private void barge(Errand errand) {
        for (int tries = 0; tries < TRIES && !view.isOver(); tries++) {
            Journey journey = new Journey(view, errand);
            if (Lists.any(game.run(journey), event -> event.kind() == Event.Kind.REFUSAL)) {
                game.perform(new Force());
            }
            if (!view.senses().foesInSight().isEmpty()) {
                game.run(new Journey(view, new Errand.Fight()));
            }
            if (journey.isCompleted()) {
                return;
            }
        }
    }
}
