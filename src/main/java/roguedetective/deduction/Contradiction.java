package roguedetective.deduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import roguedetective.evidence.Background;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Finding;
import roguedetective.evidence.Noted;
import roguedetective.evidence.Span;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;
import roguedetective.village.Village;

/** An entry that cannot be true if someone's word is. */
public record Contradiction(PersonId speaker, Entry claim, Entry evidence) {
    /** Every such pair in the entries, for those who have not yet changed their word. */
    public static List<Contradiction> among(List<Entry> entries, Village village) {
        Set<PersonId> broken = new HashSet<>(Lists.map(Lists.where(entries, Entry::heldBack), Entry::speaker));
        List<Contradiction> found = new ArrayList<>();
        for (Noted<Testimony> claim : Noted.among(entries, Testimony.class)) {
            PersonId speaker = claim.fact().witness();
            boolean open = claim.fact() instanceof Testimony.Story
                    || (claim.fact() instanceof Testimony.Sighting alibi && mayBeForLove(alibi, entries, village));
            if (open && !broken.contains(speaker)) {
                for (Entry evidence : entries) {
                    if (!(evidence.fact() instanceof Testimony.Story)
                            && holds(claim.fact(), evidence.fact(), village)) {
                        found.add(new Contradiction(speaker, claim.entry(), evidence));
                    }
                }
            }
        }
        return found;
    }

    /** Whether the evidence really conflicts with a story or an alibi. */
    public static boolean holds(Testimony claim, Fact evidence, Village village) {
        if (claim instanceof Testimony.Story story) {
            return breaks(story.witness(), story.path(), Span.EVENING.bits(), evidence, village)
                    || (evidence instanceof Finding.Dropped dropped
                            && dropped.owner().equals(story.witness())
                            && !story.path().contains(dropped.place()))
                    || (evidence instanceof Testimony.DoorWatched watch
                            && usesDoor(story.path(), watch)
                            && village.cellars().stairIn(watch.place()).isEmpty());
        }
        return claim instanceof Testimony.Sighting alibi
                && Lists.any(
                        alibi.about(),
                        person -> breaks(
                                person,
                                Collections.nCopies(Span.QUARTERS, alibi.place()),
                                alibi.span().bits(),
                                evidence,
                                village));
    }

    private static boolean breaks(PersonId person, List<PlaceId> path, int claimed, Fact evidence, Village village) {
        if (evidence instanceof Testimony.Story own) {
            return own.revised()
                    && own.witness().equals(person)
                    && claimed != Span.EVENING.bits()
                    && Lists.any(
                            own.places(),
                            place -> (quartersAt(own.path(), place) & claimed & ~quartersAt(path, place)) != 0);
        }
        if (!(evidence instanceof Testimony.Observation seen)) {
            return false;
        }
        boolean there = (seen instanceof Testimony.Sighting sighting && sighting.locates(person))
                || (seen instanceof Testimony.Glimpse glimpse && fitsOnly(person, glimpse.traits(), village));
        boolean notThere =
                (seen instanceof Testimony.Absence absence && absence.who().equals(person))
                        || (seen instanceof Testimony.NobodyElse
                                && !seen.about().contains(person)
                                && !seen.witness().equals(person));
        if (!there && !notThere) {
            return false;
        }
        int saysThere = quartersAt(path, seen.place());
        return (seen.span().bits() & claimed & (there ? ~saysThere : saysThere)) != 0;
    }

    private static int quartersAt(List<PlaceId> path, PlaceId place) {
        int quarters = 0;
        for (int quarter = 0; quarter < path.size(); quarter++) {
            quarters |= path.get(quarter).equals(place) ? 1 << quarter : 0;
        }
        return quarters;
    }

    private static boolean usesDoor(List<PlaceId> path, Testimony.DoorWatched watch) {
        int inside = quartersAt(path, watch.place()) & watch.span().bits();
        return inside != 0 && inside != watch.span().bits();
    }

    private static boolean fitsOnly(PersonId person, List<Trait> traits, Village village) {
        return village.person(person).traits().containsAll(traits)
                && Lists.where(village.suspects(), suspect -> suspect.traits().containsAll(traits))
                                .size()
                        == 1;
    }

    private static boolean mayBeForLove(Testimony.Sighting alibi, List<Entry> entries, Village village) {
        PersonId loved = alibi.about().get(0);
        return alibi.about().size() == 1
                && alibi.together()
                && (village.kinship(alibi.witness(), loved).isPresent()
                        || Lists.any(
                                entries,
                                entry -> entry.fact() instanceof Background.Attachment tie
                                        && tie.about().containsAll(List.of(alibi.witness(), loved))));
    }
}
