package roguedetective.reasoning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Tidings;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/**
 * Something that ties a suspect to what the killer did. It proves nothing, since the innocent may have one too.
 *
 * @param shown the entries that are about the suspect, or about what they spoke of
 * @param guilty the step that says where the killer was, or what the killer used
 */
public record Link(Kind kind, List<Cited<?>> shown, Derived<?> guilty) {
    /** The most telling first. */
    public enum Kind {
        /** They spoke of what only the killer could know. */
        KNEW,
        /** They own to having been there, then. */
        OWNED,
        /** They spoke of something that was there, then. */
        SPOKEN,
        /** They have the dirt of the place. */
        TRODDEN,
        /** They have the stain of the thing. */
        HANDLED,
        /** They let it be known, in their story or as a witness, that they were there, then. */
        TOLD,
        /** Somebody else saw them there, then. */
        SEEN,
        /** They are one of the few who could get at it. */
        HAD,
        /** They have the knack that it took. */
        ABLE,
        /** They had heard the news, as the killer had. */
        AWARE
    }

    /** The numbers of all the entries that it rests on. */
    public Set<Integer> entries() {
        return Derived.entriesUnder(Claim.<Grounds>both(List.copyOf(shown), List.of(guilty)));
    }

    /** The most telling first. */
    public static List<Link> of(PersonId who, Slate slate) {
        List<Link> links = new ArrayList<>();
        for (Derived<Conclusion.Visit> visit : slate.all(Conclusion.Visit.class)) {
            if (slate.has(new Conclusion.Guilty(visit.conclusion().part()))) {
                links.addAll(toPlace(who, visit, slate));
                links.addAll(told(who, visit, slate));
                links.addAll(sighted(who, visit, slate));
            }
        }
        for (Cited<Traces.Taints> taints : slate.noted(Traces.Taints.class)) {
            slate.first(
                            Conclusion.Uses.class,
                            uses -> uses.thing().equals(taints.claim().thing())
                                    && slate.has(new Conclusion.Guilty(uses.part())))
                    .ifPresent(uses -> marks(who, taints.claim().stain(), slate)
                            .forEach(marked -> links.add(new Link(Kind.HANDLED, List.of(taints, marked), uses))));
        }
        links.addAll(ofWays(who, slate));
        links.sort(Comparator.comparing(Link::kind));
        return links;
    }

    private static List<Link> toPlace(PersonId who, Derived<Conclusion.Visit> visit, Slate slate) {
        List<Link> links = new ArrayList<>();
        PlaceId place = visit.conclusion().place();
        Quarters times = visit.conclusion().span().quarters();
        for (Cited<Whereabouts.Admission> owned : slate.noted(Whereabouts.Admission.class)) {
            if (owned.isBy(who)
                    && owned.claim().place().equals(place)
                    && times.overlaps(owned.claim().span().quarters())) {
                links.add(new Link(Kind.OWNED, List.of(owned), visit));
            }
        }
        for (Cited<Timing.Fleeting> sight : slate.noted(Timing.Fleeting.class)) {
            for (Cited<Whereabouts.Spotted> slip : slate.noted(Whereabouts.Spotted.class)) {
                if (slip.isBy(who)
                        && slip.claim().thing().equals(sight.claim().thing())
                        && sight.claim().place().equals(place)
                        && times.overlaps(sight.claim().span().quarters())) {
                    links.add(new Link(Kind.SPOKEN, List.of(slip, sight), visit));
                }
            }
        }
        for (Cited<Timing.Passing> sight : witnessed(Timing.Passing.class, visit.conclusion(), slate)) {
            Lists.where(
                            slate.noted(Whereabouts.Spotted.class),
                            slip -> slip.isBy(who)
                                    && slip.claim().thing().equals(sight.claim().thing()))
                    .forEach(slip -> links.add(new Link(
                            Kind.SPOKEN,
                            Claim.both(
                                    List.of(slip, sight),
                                    Lists.where(
                                            List.<Cited<?>>copyOf(slate.noted(Timing.Happened.class)),
                                            dating -> sight.claim()
                                                    .things()
                                                    .containsAll(dating.claim().things()))),
                            visit)));
        }
        for (Cited<Traces.Soils> soils : Lists.where(
                slate.noted(Traces.Soils.class), each -> each.claim().place().equals(place))) {
            // Dirt that was noticed before the killer's visit was picked up on some other.
            Lists.where(
                            marks(who, soils.claim().stain(), slate),
                            marked -> slate.time(marked)
                                    .filter(time -> time.quarter()
                                            < visit.conclusion().span().from())
                                    .isEmpty())
                    .forEach(marked -> links.add(new Link(Kind.TRODDEN, List.of(soils, marked), visit)));
        }
        return links;
    }

    private static List<Link> told(PersonId who, Derived<Conclusion.Visit> visit, Slate slate) {
        Conclusion.Visit at = visit.conclusion();
        List<Cited<?>> there = new ArrayList<>(Lists.where(
                slate.noted(Whereabouts.Story.class),
                story -> story.claim().quartersAt(at.place()).overlaps(at.span().quarters())));
        there.addAll(witnessed(Timing.Passed.class, at, slate));
        there.addAll(witnessed(Timing.Sampled.class, at, slate));
        there.addAll(witnessed(Upset.Eyed.class, at, slate));
        return Lists.map(
                Lists.where(there, entry -> entry.isBy(who)), entry -> new Link(Kind.TOLD, List.of(entry), visit));
    }

    /** A sighting places the witness as surely as those who were seen. */
    private static List<Link> sighted(PersonId who, Derived<Conclusion.Visit> visit, Slate slate) {
        Conclusion.Visit at = visit.conclusion();
        return Lists.map(
                Lists.where(
                        slate.noted(Whereabouts.Seen.class),
                        seen -> (seen.isBy(who) || seen.claim().about().contains(who))
                                && seen.claim().place().equals(at.place())
                                && seen.claim()
                                        .span()
                                        .quarters()
                                        .overlaps(at.span().quarters())),
                seen -> new Link(seen.isBy(who) ? Kind.TOLD : Kind.SEEN, List.of(seen), visit));
    }

    private static <C extends Claim & Claim.Momentary & Claim.Placed> List<Cited<C>> witnessed(
            Class<C> kind, Conclusion.Visit at, Slate slate) {
        return Lists.where(
                slate.noted(kind),
                entry -> entry.claim().place().equals(at.place())
                        && slate.time(entry)
                                .filter(time -> at.span().contains(time.quarter()))
                                .isPresent());
    }

    private static List<Cited<Traces.Marked>> marks(PersonId who, Thing stain, Slate slate) {
        return Lists.where(
                slate.noted(Traces.Marked.class),
                marked -> marked.claim().stain().equals(stain)
                        && marked.claim().stained().contains(who));
    }

    private static List<Link> ofWays(PersonId who, Slate slate) {
        List<Link> links = new ArrayList<>();
        for (Derived<Conclusion.Guilty> guilty : slate.all(Conclusion.Guilty.class)) {
            Part part = guilty.conclusion().part();
            for (Cited<Tidings.Warning> warning :
                    Lists.where(slate.noted(Tidings.Warning.class), any -> part == Part.DEED)) {
                Lists.where(
                                slate.noted(Tidings.Inkling.class),
                                act -> act.claim().knew() && act.claim().who().equals(who))
                        .forEach(act -> links.add(new Link(Kind.AWARE, List.of(act, warning), guilty)));
            }
            for (Cited<Ways.Privy> privy : Lists.where(
                    slate.noted(Ways.Privy.class),
                    each -> part == Part.DEED && !each.claim().about().contains(who))) {
                Lists.where(
                                slate.noted(Ways.Remarked.class),
                                remark -> remark.isBy(who)
                                        && remark.claim()
                                                .detail()
                                                .equals(privy.claim().detail()))
                        .forEach(remark -> links.add(new Link(Kind.KNEW, List.of(remark, privy), guilty)));
            }
            for (Cited<Ways.Had> had : Lists.where(
                    slate.noted(Ways.Had.class), each -> each.claim().about().contains(who))) {
                slate.first(
                                Conclusion.Uses.class,
                                uses -> uses.part() == part
                                        && uses.thing().equals(had.claim().thing()))
                        .ifPresent(uses -> links.add(new Link(Kind.HAD, List.of(had), uses)));
            }
            for (Cited<Ways.Shows> shows : Lists.where(
                    slate.noted(Ways.Shows.class), each -> each.claim().part() == part)) {
                Lists.where(
                                slate.noted(Ways.Able.class),
                                able -> able.claim()
                                                .knack()
                                                .equals(shows.claim().knack())
                                        && able.claim().can().contains(who))
                        .forEach(able -> links.add(new Link(Kind.ABLE, List.of(able, shows), guilty)));
            }
        }
        return links;
    }
}
