package roguedetective.play.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;

/** The casebook, with which clues it was filled from, what has been asked, and where has been searched. */
public final class Notebook {
    /** A topic, by its key, that has been put to someone. */
    public record Asked(PersonId who, String topic) {}

    /** Someone who is said to know more of a topic, by its key, and the clue that they have. */
    public record Referral(PersonId who, String topic, int clue) {}

    private final Casebook casebook = new Casebook();
    private final List<Integer> learned;
    private final Map<PersonId, Set<String>> asked = new LinkedHashMap<>();
    private final Set<Point> searched;
    private final Set<Thing> looked = new LinkedHashSet<>();
    private final List<Referral> referrals = new ArrayList<>();

    /** The casebook is empty until each of the clues learned has been noted again. */
    public Notebook(List<Integer> learned, List<Asked> asked, List<Point> searched) {
        this.learned = new ArrayList<>(learned);
        this.searched = new LinkedHashSet<>(searched);
        asked.forEach(each -> ask(each.who, each.topic));
    }

    public Casebook casebook() {
        return casebook;
    }

    /** Positions in the case's list of clues, in the order learned. */
    public List<Integer> learned() {
        return List.copyOf(learned);
    }

    public void learn(int clue) {
        learned.add(clue);
    }

    /** False if the detective has been sent after that clue already. */
    public boolean refer(Referral referral) {
        return !Lists.any(referrals, other -> other.clue == referral.clue) && referrals.add(referral);
    }

    /** Drops those that have nothing left to give. */
    public void settle(IntPredicate isKnown) {
        referrals.removeIf(referral -> isKnown.test(referral.clue));
    }

    /** Those not yet followed up. */
    public List<Referral> referrals() {
        return List.copyOf(referrals);
    }

    /** False if it had been looked at before. */
    public boolean look(Thing thing) {
        return looked.add(thing);
    }

    /** There is more to it than there seemed. False if it had not been looked at. */
    public boolean lookAfresh(Thing thing) {
        return looked.remove(thing);
    }

    public boolean hasLookedAt(Thing thing) {
        return looked.contains(thing);
    }

    public List<Thing> looked() {
        return List.copyOf(looked);
    }

    /** False if it had been asked before. */
    public boolean ask(PersonId who, Topic topic) {
        return ask(who, topic.key());
    }

    private boolean ask(PersonId who, String topic) {
        return asked.computeIfAbsent(who, key -> new LinkedHashSet<>()).add(topic);
    }

    public boolean hasAsked(PersonId who, Topic topic) {
        return asked.getOrDefault(who, Set.of()).contains(topic.key());
    }

    public List<Asked> asked() {
        List<Asked> all = new ArrayList<>();
        asked.forEach((who, topics) -> topics.forEach(topic -> all.add(new Asked(who, topic))));
        return all;
    }

    /** False if it had been searched before. */
    public boolean search(Point point) {
        return searched.add(point);
    }

    public void searchAfresh(Point point) {
        searched.remove(point);
    }

    public boolean hasSearched(Point point) {
        return searched.contains(point);
    }

    public List<Point> searched() {
        return List.copyOf(searched);
    }
}
