package roguedetective.store.format1;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import roguedetective.grid.Point;
import roguedetective.play.values.Mark;
import roguedetective.store.parts.StoredEvent;
import roguedetective.store.parts.StoredFoe;
import roguedetective.store.parts.StoredItem;
import roguedetective.store.parts.StoredOutcome;
import roguedetective.store.parts.StoredSetup;
import roguedetective.store.parts.StoredVillager;
import roguedetective.village.PlaceId;

/** All that play changed, in one flat object. */
public record FirstState(
        StoredSetup setup,
        int tick,
        Point at,
        List<StoredVillager> walkers,
        List<Point> openDoors,
        List<Point> unlockedDoors,
        BitSet seen,
        List<Point> searched,
        List<Integer> learned,
        List<String> asked,
        Map<String, Mark> marks,
        Map<String, String> notes,
        Map<String, Integer> hints,
        List<StoredEvent> log,
        int rolls,
        int health,
        int maxHealth,
        int standing,
        List<StoredItem> carried,
        List<StoredItem> worn,
        List<StoredItem.Lying> lying,
        List<StoredFoe> foes,
        List<PlaceId> trespassed,
        int blowsStruck,
        Map<String, Integer> omens,
        List<String> moves,
        Optional<StoredOutcome> outcome,
        boolean chase,
        boolean arrested) {}
