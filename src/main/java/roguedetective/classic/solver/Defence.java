package roguedetective.classic.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.classic.fact.Bearing;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.classic.fact.Testimony;
import roguedetective.classic.technique.Reasoning;
import roguedetective.evidence.Entry;
import roguedetective.evidence.FactId;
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
        doubts = Lists.where(wholeCase, entry -> ClassicFact.bearing(entry).castsDoubt());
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
        Set<FactId> known =
                new HashSet<>(Lists.map(heard.offered(), entry -> entry.fact().id()));
        Set<Set<PersonId>> couples = new HashSet<>();
        for (Entry doubt :
                Lists.where(doubts, each -> !known.contains(each.fact().id()))) {
            ClassicFact fact = ClassicFact.of(doubt.fact());
            switch (fact.bearing()) {
                case STAGED ->
                    object(
                            objections,
                            doubt,
                            "staged",
                            heard,
                            cited -> cited.object().equals(fact.object()));
                case TUNNEL ->
                    object(
                            objections,
                            doubt,
                            "tunnel",
                            heard,
                            cited -> cited.bearing() == Bearing.DOOR
                                    && fact.places().containsAll(cited.places()));
                case MOVED ->
                    object(
                            objections,
                            doubt,
                            "moved",
                            heard,
                            cited -> !doubted.knowsTheScene() && cited.bearing().hangsOnTheScene());
                case TIE -> {
                    PersonId one = fact.couple().get(0);
                    PersonId other = fact.couple().get(1);
                    if (doubted.wouldLieFor(one, other)
                            && !heard.wouldLieFor(one, other)
                            && couples.add(Set.copyOf(fact.couple()))) {
                        object(
                                objections,
                                doubt,
                                "love",
                                heard,
                                cited -> vouches(cited, one, other, heard) || vouches(cited, other, one, heard));
                    }
                }
                default -> {
                    // A thing found sound discredits nothing.
                }
            }
        }
        return objections;
    }

    private static void object(
            List<Objection> objections, Entry doubt, String key, Reasoning heard, Predicate<ClassicFact> discredited) {
        List<Entry> against = Lists.where(heard.believed(), entry -> discredited.test(ClassicFact.of(entry.fact())));
        if (!against.isEmpty()) {
            objections.add(new Objection(doubt, key, against));
        }
    }

    /** By having seen the person, or by having watched the door of a building that the person was seen in. */
    private static boolean vouches(ClassicFact fact, PersonId witness, PersonId person, Reasoning heard) {
        return fact.speaker().equals(Optional.of(witness))
                && (fact.bearing() == Bearing.SIGHTING
                        ? fact.about().contains(person)
                        : fact.bearing() == Bearing.DOOR
                                && Lists.any(
                                        heard.all(Testimony.Sighting.class),
                                        inside -> inside.fact().locates(person)
                                                && fact.places()
                                                        .contains(inside.fact().place())));
    }
}
