package roguedetective.bot;

import java.util.Optional;
import roguedetective.casefile.Lead;
import roguedetective.grid.Lists;
import roguedetective.play.action.PickUp;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.View;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Item;
import roguedetective.village.Place;

/** Every bot knows that a police house has one, and goes for it once the scene has been seen to. */
final class Bicycle {
    private Bicycle() {}

    /** Empty if there is no call to. */
    static Optional<Errand> fetch(View view) {
        if (!view.field().isOffered()
                || view.time().tick() > GameTime.START.tick() + 3 * GameTime.HOUR
                || Lists.any(view.detective().worn(), Bicycle::isOne)
                || Lists.any(view.legwork().leads(), Lead::urgent)) {
            return Optional.empty();
        }
        Place station = view.village().place(view.village().constable().home());
        return Lists.first(view.senses().itemsInSight(), lying -> isOne(lying.item()))
                .<Errand>map(lying -> new Errand.Reach(lying.at(), new PickUp()))
                .or(() -> Optional.<Errand>of(new Errand.Go(station.id()))
                        .filter(any -> !view.at().equals(station.anchor())));
    }

    private static boolean isOne(Item item) {
        return item.slot() == Item.Slot.MOUNT;
    }
}
