package roguedetective.classic.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;
import roguedetective.casefile.Rank;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Testimony;
import roguedetective.evidence.Fact;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/**
 * The five rules and a set of facts as clauses, for a check that shares no reasoning with the
 * solver. It asks for whom there is any evening at all that fits.
 */
final class Jury {
    private static final int TIMES = 16;

    private final ISolver sat = SolverFactory.newDefault();
    private final Village village;
    private final List<Fact> facts;
    private final boolean loveLies;
    private final int suspects;
    private final int places;

    private Jury(Village village, Rank rank, List<Fact> facts) {
        this.village = village;
        this.facts = facts;
        loveLies = rank == Rank.INSPECTOR || rank == Rank.SUPERINTENDENT;
        suspects = village.suspects().size();
        places = village.places().size();
    }

    static List<PersonId> whoFits(Village village, Rank rank, List<Fact> facts) {
        Jury jury = new Jury(village, rank, facts);
        try {
            jury.rules();
            for (Fact fact : facts) {
                if (fact instanceof Testimony.Observation seen) {
                    jury.hear(seen);
                } else {
                    jury.weigh(fact);
                }
            }
            List<PersonId> fitting = new ArrayList<>();
            for (int suspect = 0; suspect < jury.suspects; suspect++) {
                if (jury.sat.isSatisfiable(new VecInt(new int[] {jury.killer(suspect)}))) {
                    fitting.add(new PersonId(suspect));
                }
            }
            return fitting;
        } catch (ContradictionException nothingFits) {
            return List.of();
        } catch (TimeoutException fault) {
            throw new AssertionError(fault);
        }
    }

    private int killer(int suspect) {
        return 1 + suspect;
    }

    private int death(int time) {
        return killer(suspects) + time;
    }

    private int scene(int place) {
        return death(TIMES) + place;
    }

    /** The victim is the person after the last suspect. */
    private int at(int person, int time, int place) {
        return scene(places) + (person * TIMES + time) * places + place;
    }

    private void clause(int... literals) throws ContradictionException {
        sat.addClause(new VecInt(literals));
    }

    private void exactlyOne(int first, int count) throws ContradictionException {
        clause(IntStream.range(first, first + count).toArray());
        sat.addAtMost(new VecInt(IntStream.range(first, first + count).toArray()), 1);
    }

    private void rules() throws ContradictionException {
        sat.newVar(at(suspects + 1, 0, 0));
        exactlyOne(killer(0), suspects);
        exactlyOne(death(0), TIMES);
        exactlyOne(scene(0), places);
        for (int person = 0; person <= suspects; person++) {
            for (int time = 0; time < TIMES; time++) {
                exactlyOne(at(person, time, 0), places);
                for (int place = 0; place < places; place++) {
                    place(person, time, place);
                }
            }
        }
    }

    private void place(int person, int time, int place) throws ContradictionException {
        if (time + 1 < TIMES) {
            IntStream next = IntStream.range(0, places)
                    .filter(to -> village.quartersBetween(new PlaceId(place), new PlaceId(to)) <= 1)
                    .map(to -> at(person, time + 1, to));
            clause(IntStream.concat(IntStream.of(-at(person, time, place)), next)
                    .toArray());
        }
        if (person == suspects) {
            clause(-death(time), -scene(place), at(person, time, place));
        } else {
            clause(-death(time), -scene(place), -killer(person), at(person, time, place));
            clause(-death(time), -scene(place), killer(person), -at(person, time, place));
        }
    }

    private boolean trusts(PersonId witness, int about) {
        List<PersonId> pair = List.of(witness, new PersonId(about));
        boolean tied = village.kin().stream().anyMatch(tie -> pair.containsAll(List.of(tie.one(), tie.other())))
                || facts.stream()
                        .anyMatch(fact -> fact instanceof Background.Attachment tie && pair.containsAll(tie.about()));
        return witness.index() != about && !(loveLies && tied);
    }

    private void hear(Testimony.Observation seen) throws ContradictionException {
        int place = seen.place().index();
        for (int time = seen.span().from(); time <= seen.span().to(); time++) {
            int now = time;
            if (seen instanceof Testimony.SeenAlive) {
                clause(at(suspects, time, place));
                clause(IntStream.range(time + 1, TIMES).map(this::death).toArray());
            } else if (seen instanceof Testimony.Noise) {
                clause(-scene(place), death(time));
            } else if (seen instanceof Testimony.Glimpse glimpse) {
                clause(IntStream.range(0, suspects)
                        .filter(who -> who != seen.witness().index()
                                && village.people().get(who).traits().containsAll(glimpse.traits()))
                        .map(who -> at(who, now, place))
                        .toArray());
            }
            for (int who = 0; who < suspects; who++) {
                if (trusts(seen.witness(), who)) {
                    hearOf(seen, who, time);
                }
            }
        }
    }

    private void hearOf(Testimony.Observation seen, int who, int time) throws ContradictionException {
        int place = seen.place().index();
        boolean named = seen.about().contains(new PersonId(who));
        if (seen instanceof Testimony.Sighting sighting && named) {
            clause(at(who, time, place));
            if (sighting.together()) {
                clause(at(seen.witness().index(), time, place));
            }
        } else if ((seen instanceof Testimony.Absence && named) || (seen instanceof Testimony.NobodyElse && !named)) {
            clause(-at(who, time, place));
        } else if (seen instanceof Testimony.DoorWatched
                && time < seen.span().to()
                && facts.stream()
                        .noneMatch(fact ->
                                fact instanceof Finding.Tunnel && fact.places().contains(seen.place()))) {
            clause(-at(who, time, place), at(who, time + 1, place));
            clause(at(who, time, place), -at(who, time + 1, place));
        }
    }

    private void weigh(Fact fact) throws ContradictionException {
        if (fact.object().isPresent()
                && facts.contains(new Finding.Examined(fact.object().get(), true))) {
            return;
        }
        if (fact instanceof Finding.TimeOfDeath || fact instanceof Finding.StoppedWatch) {
            clause(IntStream.rangeClosed(
                            fact.when().orElseThrow().from(),
                            fact.when().orElseThrow().to())
                    .map(this::death)
                    .toArray());
        } else if (fact instanceof Finding.Struggle
                || (fact instanceof Finding.Body && !facts.contains(new Finding.BodyMoved()))) {
            clause(scene(fact.places().get(0).index()));
        } else if (fact instanceof Finding.Trace trace) {
            clause(IntStream.range(0, suspects)
                    .filter(who -> village.people().get(who).has(trace.trait()))
                    .map(this::killer)
                    .toArray());
        } else if (fact instanceof Finding.Dropped dropped) {
            clause(IntStream.range(0, TIMES)
                    .map(time ->
                            at(dropped.owner().index(), time, dropped.place().index()))
                    .toArray());
        } else if (fact instanceof Background.Access access
                && facts.stream()
                        .anyMatch(each -> each instanceof Finding.WeaponFound found
                                && found.used()
                                && found.thing().equals(access.thing()))) {
            clause(access.about().stream().mapToInt(who -> killer(who.index())).toArray());
        }
    }
}
