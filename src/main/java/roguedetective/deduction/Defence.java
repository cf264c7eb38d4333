package roguedetective.deduction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.evidence.Background;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Finding;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/**
 * Counsel for the accused, who has read every entry that the case could yield and raises those that
 * discredit the cited ones. It knows the evidence, and not who did it.
 */
public final class Defence {
    /** An entry of the case, the key of its wording, and the cited entries that it answers. */
    record Objection(Entry doubt, String key, List<Entry> against) {}

    private final List<Entry> doubts;

    public Defence(List<Entry> wholeCase) {
        doubts = Lists.where(wholeCase, entry -> Solver.castsDoubt(entry.fact()));
    }

    /** Every doubt is weighed, spoken or not, so that the verdict does not hang on {@link #objections} being complete. */
    List<Entry> withDoubts(List<Entry> cited) {
        List<Entry> all = new ArrayList<>(cited);
        all.addAll(doubts);
        return all;
    }

    /** What is news to a court that has reasoned this far from the cited entries. */
    List<Objection> objections(Reasoning heard, Reasoning doubted) {
        List<Objection> objections = new ArrayList<>();
        List<Fact> known = Lists.map(heard.offered, Entry::fact);
        Set<Set<PersonId>> couples = new HashSet<>();
        for (Entry doubt : Lists.where(doubts, each -> !known.contains(each.fact()))) {
            Fact fact = doubt.fact();
            if (fact instanceof Finding.Examined look && look.staged()) {
                object(
                        objections,
                        doubt,
                        "staged",
                        heard,
                        cited -> cited.object().equals(look.object()));
            } else if (fact instanceof Finding.Tunnel tunnel) {
                object(
                        objections,
                        doubt,
                        "tunnel",
                        heard,
                        cited -> cited instanceof Testimony.DoorWatched watch
                                && tunnel.places().contains(watch.place()));
            } else if (fact instanceof Finding.BodyMoved && doubted.scene == null) {
                object(objections, doubt, "moved", heard, Defence::hangsOnTheScene);
            } else if (fact instanceof Background.Attachment || fact instanceof Testimony.Retraction) {
                List<PersonId> pair = LiedForLove.pair(doubt);
                if (doubted.wouldLieFor(pair.get(0), pair.get(1))
                        && !heard.wouldLieFor(pair.get(0), pair.get(1))
                        && couples.add(Set.copyOf(pair))) {
                    object(
                            objections,
                            doubt,
                            "love",
                            heard,
                            cited -> vouches(cited, pair.get(0), pair.get(1), heard)
                                    || vouches(cited, pair.get(1), pair.get(0), heard));
                }
            }
        }
        return objections;
    }

    private static void object(
            List<Objection> objections, Entry doubt, String key, Reasoning heard, Predicate<Fact> discredited) {
        List<Entry> against = Lists.where(heard.believed, entry -> discredited.test(entry.fact()));
        if (!against.isEmpty()) {
            objections.add(new Objection(doubt, key, against));
        }
    }

    private static boolean hangsOnTheScene(Fact fact) {
        return fact instanceof Testimony.Sighting
                || fact instanceof Testimony.Glimpse
                || fact instanceof Testimony.Noise
                || fact instanceof Testimony.DoorWatched;
    }

    /** By having seen the person, or by having watched the door of a building that the person was seen in. */
    private static boolean vouches(Fact fact, PersonId witness, PersonId person, Reasoning heard) {
        if (fact instanceof Testimony.Sighting seen) {
            return seen.witness().equals(witness) && seen.about().contains(person);
        }
        return fact instanceof Testimony.DoorWatched watch
                && watch.witness().equals(witness)
                && Lists.any(
                        heard.all(Testimony.Sighting.class),
                        inside -> inside.fact().locates(person)
                                && inside.fact().place().equals(watch.place()));
    }
}
