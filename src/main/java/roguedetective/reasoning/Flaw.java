package roguedetective.reasoning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/**
 * Something that cannot be true if someone's story is.
 *
 * @param story the number of the story's entry
 * @param entries the numbers of the entries that between them break it
 * @param times when it is that the story is wrong, as near as they show
 * @param place where the liar really was, if they show that
 */
public record Flaw(PersonId liar, int story, Set<Integer> entries, Quarters times, Optional<PlaceId> place) {
    /** Whether owning to this would account for it. */
    public boolean isAnsweredBy(Whereabouts.Admission owned) {
        return times.overlaps(owned.span().quarters())
                && place.orElse(owned.place()).equals(owned.place());
    }

    /** Every one that the slate shows. */
    public static List<Flaw> on(Slate slate) {
        List<Flaw> flaws = new ArrayList<>();
        for (Cited<Whereabouts.Story> story : slate.noted(Whereabouts.Story.class)) {
            flaws.addAll(absences(story, slate));

            flaws.addAll(slips(story, slate));
            flaws.addAll(oversights(story, slate));
        }
        return flaws;
    }

    private static Flaw in(
            Cited<Whereabouts.Story> story, Quarters times, Optional<PlaceId> place, Grounds... grounds) {
        return new Flaw(story.by().orElseThrow(), story.number(), Derived.entriesUnder(List.of(grounds)), times, place);
    }

    /** They were not where they say. */
    private static List<Flaw> absences(Cited<Whereabouts.Story> story, Slate slate) {
        List<Flaw> flaws = new ArrayList<>();
        for (Whereabouts.Leg leg : story.claim().legs()) {
            for (Absence absence : Absence.of(story.by().orElseThrow(), leg.place(), slate)) {
                Quarters both = absence.quarters().and(leg.span().quarters());
                if (!both.isEmpty()) {
                    flaws.add(in(story, both, Optional.empty(), absence.step()));
                }
            }
        }
        return flaws;
    }

    /** They speak of something that they could not have met with. */
    private static List<Flaw> slips(Cited<Whereabouts.Story> story, Slate slate) {
        List<Flaw> flaws = new ArrayList<>();
        for (Cited<Whereabouts.Spotted> slip : slate.noted(Whereabouts.Spotted.class)) {
            for (Cited<Timing.Fleeting> sight : slate.noted(Timing.Fleeting.class)) {
                Quarters times = sight.claim().span().quarters();
                if (slip.by().equals(story.by())
                        && slip.claim().thing().equals(sight.claim().thing())
                        && story.claim().quartersAwayFrom(sight.claim().place()).containsAll(times)) {
                    flaws.add(in(story, times, Optional.of(sight.claim().place()), slip, sight));
                }
            }
        }
        return flaws;
    }

    /** They missed what nobody could have missed, where they say that they were. */
    private static List<Flaw> oversights(Cited<Whereabouts.Story> story, Slate slate) {
        List<Flaw> flaws = new ArrayList<>();
        for (Cited<Whereabouts.Unnoticed> blank : slate.noted(Whereabouts.Unnoticed.class)) {
            for (Cited<Timing.Fleeting> sight : slate.noted(Timing.Fleeting.class)) {
                Quarters times = story.claim()
                        .quartersAt(sight.claim().place())
                        .and(sight.claim().span().quarters());
                if (blank.by().equals(story.by())
                        && blank.claim().thing().equals(sight.claim().thing())
                        && !times.isEmpty()) {
                    flaws.add(in(story, times, Optional.empty(), blank, sight));
                }
            }
        }
        return flaws;
    }
}
