package roguedetective.classic.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.Bearing;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.technique.Inference;
import roguedetective.classic.technique.Reasoning;
import roguedetective.classic.technique.Technique;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Quarters;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** Reasons from entries and common knowledge with a given set of techniques. */
public final class Solver {
    private static final int OTHER_ORDERS = 8;
    private static final int FOR_MEANS_AND_MOTIVE = 3;

    private final Village village;
    private final PlaceId bodyFound;
    private final Set<Technique> techniques;

    /** Where the body was found is common knowledge. */
    public Solver(Village village, PlaceId bodyFound, Set<Technique> techniques) {
        this.village = village;
        this.bodyFound = bodyFound;
        this.techniques = EnumSet.copyOf(techniques);
    }

    public Reasoning reason(List<Entry> entries) {
        return Reasoning.from(village, bodyFound, entries, techniques);
    }

    /** The case against the one suspect that the entries leave, if they make it on all three counts. */
    public Optional<Proof> prove(List<Entry> entries) {
        Reasoning whole = reason(entries);
        if (whole.remaining().size() != 1) {
            return Optional.empty();
        }
        PersonId accused = whole.remaining().get(0);
        var motive = Lists.first(
                Noted.among(entries, Background.Motive.class),
                each -> each.fact().who().equals(accused));
        var weapon = Lists.first(
                Noted.among(entries, Finding.WeaponFound.class),
                each -> each.fact().used());
        var access = Lists.first(
                Noted.among(entries, Background.Access.class),
                each -> weapon.isPresent()
                        && each.fact().thing().equals(weapon.get().fact().thing()));
        if (motive.isEmpty() || weapon.isEmpty() || access.isEmpty()) {
            return Optional.empty();
        }
        // Entries that cast doubt stay while the rest is pared down, or the proof might come to lean on something
        // false.
        List<Entry> doubts =
                Lists.where(entries, entry -> ClassicFact.bearing(entry).castsDoubt());
        List<Entry> fixed =
                new ArrayList<>(List.of(weapon.get().entry(), access.get().entry()));
        fixed.addAll(doubts);
        List<Entry> cited =
                fewest(Lists.where(whole.believed(), entry -> bearsOn(entry, whole.quarters())), fixed, accused);
        cited.addAll(
                List.of(weapon.get().entry(), access.get().entry(), motive.get().entry()));
        cited.sort(Comparator.comparingInt(Entry::number));

        List<Entry> told = new ArrayList<>(cited);
        told.addAll(doubts);
        told.addAll(falseLeads(whole, accused, cited));
        List<Inference> steps = Lists.where(
                reason(told).steps(),
                step -> step.technique() != Technique.SECRET_OUT
                        || Lists.any(
                                cited,
                                entry ->
                                        entry.heldBack() && step.people().get(0).equals(entry.speaker())));
        return Optional.of(new Proof(
                new Accusation(
                        accused,
                        weapon.get().fact().thing(),
                        motive.get().fact().name(),
                        cited),
                steps,
                motive.get().entry()));
    }

    /** What is left depends on the order of trying: narrow entries first, and other orders if that is too many for the court. */
    private List<Entry> fewest(List<Entry> candidates, List<Entry> fixed, PersonId accused) {
        candidates.sort(Comparator.comparingInt(Solver::worth));
        List<Entry> kept = pare(candidates, fixed, accused);
        for (int tries = 0;
                tries < OTHER_ORDERS && kept.size() + FOR_MEANS_AND_MOTIVE > Accusation.MAX_CITED;
                tries++) {
            kept = pare(new Dice(tries).shuffled(candidates), fixed, accused);
        }
        return kept;
    }

    /** Drops each entry that the rest can do without, from the front. */
    private List<Entry> pare(List<Entry> candidates, List<Entry> fixed, PersonId accused) {
        List<Entry> kept = new ArrayList<>(candidates);

        // Most of them are not needed, so they are tried in blocks, of half the size each time round.
        for (int block = Math.max(1, kept.size() / 4); block > 0; block /= 2) {
            for (int from = 0; from < kept.size(); ) {
                int to = Math.min(kept.size(), from + block);
                List<Entry> rest = new ArrayList<>(kept);
                rest.subList(from, to).clear();
                rest.addAll(fixed);
                if (reason(rest).leavesOnly(accused)) {
                    kept.subList(from, to).clear();
                } else {
                    from = to;
                }
            }
        }
        return kept;
    }

    private static int worth(Entry entry) {
        int worth = switch (ClassicFact.bearing(entry)) {
            case SIGHTING -> entry.fact().about().size() * 2;
            case LAST_SEEN -> 20;
            default -> 40;
        };
        return entry.heldBack() ? worth - 1 : worth;
    }

    /** What the killer hid behind, so that the explanation can knock it down. */
    private static List<Entry> falseLeads(Reasoning whole, PersonId accused, List<Entry> cited) {
        List<Entry> leads = new ArrayList<>();
        for (Inference step : whole.steps()) {
            boolean shelter = switch (step.technique()) {
                case RESET_WATCH, PLANTED_OBJECT -> true;
                case FALSE_ALIBI -> step.people().get(1).equals(accused);
                case TUNNEL -> leads.isEmpty() || ClassicFact.bearing(leads.get(leads.size() - 1)) != Bearing.DOOR;
                default -> false;
            };
            if (shelter
                    && !Lists.any(
                            cited,
                            entry -> entry.number() == step.entries().get(0).number())) {
                leads.add(step.entries().get(0));
            }
        }
        return leads;
    }

    /** Whether it may help to show opportunity, for a murder at one of these times. */
    private static boolean bearsOn(Entry entry, Quarters times) {
        return switch (ClassicFact.bearing(entry)) {
            case SIGHTING, LAST_SEEN, NOISE, TIME, TRACE, SCENE -> true;
            case FIGURE, DOOR -> entry.fact().when().orElseThrow().quarters().overlaps(times);
            case NONE, WEAPON_USED, WEAPON_CLEAN, WEAPON_MISSING, ACCESS, MOTIVE, STAGED, SOUND, TUNNEL, MOVED, TIE ->
                false;
        };
    }
}
