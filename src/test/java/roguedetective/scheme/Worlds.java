package roguedetective.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.evidence.claim.Moment;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Tidings;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;
import roguedetective.village.Vistas;

/**
 * Asks a SAT solver for every answer that some evening could bear out. It is written from what each claim says that
 * it means, and uses none of the reasoner's rules.
 */
final class Worlds {
    record Answer(PersonId killer, Set<Assumption> broken) {}

    private final List<Evidence> entries;
    private final List<Assumption> theory;
    private final List<PersonId> suspects;
    private final List<PersonId> everyone;
    private final PersonId victim;
    private final List<Integer> quarters;
    private final List<PlaceId> places;
    private final Map<List<Object>, Integer> variables = new HashMap<>();
    private final List<int[]> clauses = new ArrayList<>();

    private Worlds(List<Evidence> entries, List<Assumption> theory, Village village, Evening evening) {
        this.entries = entries;
        this.theory = theory;
        suspects = Lists.map(village.suspects(), Person::id);
        victim = village.victim().id();
        everyone = Claim.both(suspects, List.of(victim));
        quarters = evening.quarters();
        // One more, for anywhere that no entry names.
        places = Stream.concat(entries.stream().flatMap(entry -> entry.places().stream()), Stream.of(new PlaceId(-1)))
                .distinct()
                .toList();
    }

    static Set<Answer> answers(
            List<Evidence> entries, List<Assumption> theory, int falsehoods, Village village, Evening evening) {
        Worlds worlds = new Worlds(entries, theory, village, evening);
        worlds.crime();
        worlds.whereabouts();
        worlds.presence();
        worlds.callers();
        worlds.times();
        worlds.stains();
        worlds.ways();
        worlds.depositions();
        worlds.upsets();
        worlds.access();
        worlds.tidings();
        worlds.fieldnotes();
        return worlds.solve(falsehoods);
    }

    private int is(Object... name) {
        return variables.computeIfAbsent(List.of(name), key -> variables.size() + 1);
    }

    private int holds(Assumption assumption) {
        return is("holds", assumption);
    }

    /** That the victim was the one meant, by whichever assumption speaks of it. */
    private int meant() {
        return theory.contains(Assumption.ESCAPED) ? -holds(Assumption.ESCAPED) : holds(Assumption.MEANT);
    }

    private int at(PersonId who, PlaceId place, int quarter) {
        return is("at", who, place, quarter);
    }

    private int plays(Part part, PersonId who) {
        return is("plays", part, who);
    }

    private void either(int... literals) {
        clauses.add(literals);
    }

    private void some(List<Integer> literals, int... others) {
        either(IntStream.concat(literals.stream().mapToInt(Integer::intValue), Arrays.stream(others))
                .toArray());
    }

    private void atMostOne(List<Integer> literals) {
        for (int i = 0; i < literals.size(); i++) {
            for (int j = 0; j < i; j++) {
                either(-literals.get(i), -literals.get(j));
            }
        }
    }

    private <T> void exactlyOne(List<T> choices, Function<T, Integer> variable) {
        some(Lists.map(choices, variable));
        atMostOne(Lists.map(choices, variable));
    }

    /** Unless one of the excuses holds, the named time is one that fits. */
    private void within(Object time, IntPredicate fits, int... excuses) {
        some(Lists.map(Lists.where(quarters, fits::test), quarter -> is(time, quarter)), excuses);
    }

    /** Hands over each quarter-hour that the moment may be, with the literal that says that it is not. */
    private void whenever(Moment moment, BiConsumer<Integer, Integer> then) {
        if (moment instanceof Moment.As as) {
            quarters.forEach(quarter -> then.accept(quarter, -is(as.event(), quarter)));
        } else {
            then.accept(moment.span().map(Span::from).orElse(quarters.size() - 1), -is("true"));
        }
    }

    private <C extends Claim> List<C> all(Class<C> kind) {
        return entries.stream()
                .map(Evidence::claim)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private Traces.Body body() {
        return all(Traces.Body.class).get(0);
    }

    private void crime() {
        either(is("true"));
        Stream.concat(
                        Stream.of("done", "died", "arrived"),
                        entries.stream()
                                .flatMap(entry -> entry.things().stream())
                                .distinct())
                .forEach(time -> exactlyOne(quarters, quarter -> is(time, quarter)));
        exactlyOne(places, place -> is("scene", place));
        exactlyOne(places, place -> is("stand", place));
        for (PlaceId place : places) {
            either(-holds(Assumption.INSIDE), -is("scene", place), is("stand", place));
            either(holds(Assumption.INSIDE), -is("scene", place), -is("stand", place));
        }
        all(Traces.Traced.class).forEach(traced -> either(is("stand", traced.place())));
        either(-holds(Assumption.WOUND), plays(Part.STRUCK, victim));
        suspects.forEach(who -> either(-holds(Assumption.WOUND), -plays(Part.DEED, who), plays(Part.BLOW, who)));
        for (Part part : Part.values()) {
            exactlyOne(everyone, who -> plays(part, who));
        }
        either(-plays(Part.DEED, victim));
        Lists.where(List.of(Assumption.values()), each -> !theory.contains(each))
                .forEach(each -> either(holds(each)));
        either(-holds(Assumption.UNMOVED), is("scene", body().place()));
        either(holds(Assumption.UNMOVED), -is("scene", body().place()));
        either(-meant(), plays(Part.TARGET, victim));
        either(meant(), -plays(Part.TARGET, victim));
        for (int death : quarters) {
            int otherwise = -is("died", death);
            within(
                    "done",
                    quarter -> quarter == death,
                    otherwise,
                    -holds(Assumption.PRESENT),
                    -holds(Assumption.INSIDE));
            within("done", quarter -> quarter == death || quarter == death - 1, otherwise, -holds(Assumption.PRESENT));
            within("done", quarter -> quarter < death, otherwise, holds(Assumption.PRESENT));
            within("arrived", quarter -> quarter == death, otherwise, -holds(Assumption.UNMOVED));
            within("arrived", quarter -> quarter > death, otherwise, holds(Assumption.UNMOVED));
            suspects.forEach(who -> either(
                    holds(Assumption.UNMOVED),
                    -is("arrived", death),
                    -plays(Part.CARRIER, who),
                    at(who, body().place(), death)));
            for (PlaceId place : places) {
                either(otherwise, -is("scene", place), at(victim, place, death));
                within("died", quarter -> quarter >= death, -at(victim, place, death));
                suspects.forEach(who ->
                        either(-is("done", death), -is("stand", place), -plays(Part.DEED, who), at(who, place, death)));
            }
        }
        for (PersonId who : suspects) {
            either(-plays(Part.DEED, who), -plays(Part.TARGET, who));
            Map.of(Assumption.ALIVE, Part.SIGN, Assumption.UNMOVED, Part.CARRIER, Assumption.PRESENT, Part.LAYER)
                    .forEach((assumption, part) -> either(holds(assumption), -plays(Part.DEED, who), plays(part, who)));
        }
    }

    private void whereabouts() {
        everyone.forEach(who ->
                quarters.forEach(quarter -> atMostOne(Lists.map(places, place -> at(who, place, quarter)))));
        all(Whereabouts.Seen.class)
                .forEach(seen -> during(seen.span())
                        .forEach(quarter -> seen.about().forEach(who -> either(at(who, seen.place(), quarter)))));
        all(Whereabouts.Missed.class)
                .forEach(gone ->
                        during(gone.span()).forEach(quarter -> either(-at(gone.who(), gone.place(), quarter))));
        all(Whereabouts.Clocked.class)
                .forEach(seen -> during(seen.span())
                        .forEach(quarter -> either(-holds(Assumption.CLOCK), at(seen.who(), seen.place(), quarter))));
        for (Evidence entry : entries) {
            if (entry.claim() instanceof Whereabouts.Glimpse glimpse) {
                int taken = holds(glimpse.taken());
                either(-taken, plays(glimpse.part(), glimpse.takenFor()));
                either(taken, -plays(glimpse.part(), glimpse.takenFor()));
                either(-plays(glimpse.part(), entry.speaker().orElseThrow()));
                everyone.forEach(who -> during(glimpse.span())
                        .forEach(quarter -> either(-plays(glimpse.part(), who), at(who, glimpse.place(), quarter))));
                if (glimpse.part() == Part.SIGN) {
                    within("died", quarter -> quarter > glimpse.span().to(), -taken);
                    within("died", quarter -> quarter < glimpse.span().from(), taken);
                }
            }
        }
        for (Whereabouts.Vanished gone : all(Whereabouts.Vanished.class)) {
            user(gone.thing())
                    .ifPresent(part -> everyone.forEach(who -> some(
                            Lists.map(during(gone.span()), quarter -> at(who, gone.place(), quarter)),
                            -plays(part, who))));
        }
    }

    /** A speaker was wherever they own to having been, or tell of what they found. */
    private void presence() {
        for (Evidence entry : Lists.where(
                entries, each -> each.speaker().filter(suspects::contains).isPresent())) {
            PersonId who = entry.speaker().orElseThrow();
            Claim claim = entry.claim();
            if (claim instanceof Whereabouts.Admission || claim instanceof Whereabouts.Seen) {
                during(claim.times().orElseThrow())
                        .forEach(quarter -> either(at(who, claim.places().get(0), quarter)));
            } else if (claim instanceof Whereabouts.Clocked visit) {
                during(visit.span())
                        .forEach(quarter -> either(-holds(Assumption.CLOCK), at(who, visit.place(), quarter)));
            } else if (claim instanceof Timing.Passed
                    || claim instanceof Timing.Sampled
                    || claim instanceof Timing.Hidden
                    || claim instanceof Upset.Eyed) {
                whenever(
                        ((Claim.Momentary) claim).moment(),
                        (time, not) -> either(not, at(who, claim.places().get(0), time)));
            } else if (claim instanceof Timing.Happened event) {
                Lists.where(all(Traces.Prints.class), prints -> prints.ground().equals(event.event()))
                        .forEach(prints ->
                                whenever(event.moment(), (time, not) -> either(not, at(who, prints.place(), time))));
            } else if (claim instanceof Whereabouts.Vouched pair) {
                during(pair.span()).forEach(quarter -> either(-holds(Assumption.PAIR), at(who, pair.place(), quarter)));
            } else if (claim instanceof Whereabouts.Unnoticed blank) {
                Lists.where(all(Timing.Passing.class), sight -> sight.thing().equals(blank.thing()))
                        .forEach(sight ->
                                whenever(sight.moment(), (time, not) -> either(not, -at(who, sight.place(), time))));
                Lists.where(all(Timing.Fleeting.class), sight -> sight.thing().equals(blank.thing()))
                        .forEach(sight ->
                                during(sight.span()).forEach(quarter -> either(-at(who, sight.place(), quarter))));
            } else if (claim instanceof Ways.Remarked remark) {
                Lists.where(
                                all(Ways.Privy.class),
                                privy -> privy.detail().equals(remark.detail())
                                        && !privy.about().contains(who))
                        .forEach(privy -> either(plays(Part.DEED, who)));
            } else if (claim instanceof Whereabouts.Spotted slip) {
                Lists.where(all(Timing.Passing.class), sight -> sight.thing().equals(slip.thing()))
                        .forEach(sight ->
                                whenever(sight.moment(), (time, not) -> either(not, at(who, sight.place(), time))));
                Lists.where(all(Timing.Fleeting.class), sight -> sight.thing().equals(slip.thing()))
                        .forEach(sight ->
                                some(Lists.map(during(sight.span()), quarter -> at(who, sight.place(), quarter))));
            }
        }
    }

    /** Of any group that is one too many, somebody did not come. */
    private void callers() {
        for (Whereabouts.Callers callers : all(Whereabouts.Callers.class)) {
            List<PersonId> counted = callers.victimsHome() ? suspects : everyone;
            counted.forEach(who -> during(callers.span())
                    .forEach(quarter -> either(-at(who, callers.place(), quarter), is("came", callers, who))));
            for (int group = 0; group < 1 << counted.size(); group++) {
                if (Integer.bitCount(group) == callers.count() + 1) {
                    either(BitSet.valueOf(new long[] {group}).stream()
                            .map(member -> -is("came", callers, counted.get(member)))
                            .toArray());
                }
            }
        }
    }

    private List<Integer> during(Span span) {
        return Lists.where(quarters, span::contains);
    }

    private Optional<Part> user(Thing thing) {
        Map<Thing, Part> users = new HashMap<>(Map.of(body().weapon(), Part.BLOW));
        all(Traces.Used.class).forEach(used -> users.put(used.thing(), used.part()));
        all(Whereabouts.Glimpse.class).forEach(glimpse -> users.put(glimpse.prop(), glimpse.part()));
        return Optional.ofNullable(users.get(thing));
    }

    private void times() {
        all(Timing.Doctor.class).forEach(doctor -> within("died", doctor.span()::contains));
        all(Timing.Weather.class)
                .forEach(rain -> all(Timing.Beneath.class)
                        .forEach(ground -> within(
                                "arrived", quarter -> ground.wet() ? quarter > rain.from() : quarter <= rain.from())));
        all(Timing.Happened.class)
                .forEach(event -> whenever(event.moment(), (time, not) -> either(not, is(event.event(), time))));
        all(Timing.Showed.class).forEach(clock -> either(-holds(Assumption.CLOCK), is(clock.event(), clock.shown())));
        all(Timing.Habit.class)
                .forEach(habit -> Lists.where(
                                all(Timing.Kept.class), kept -> kept.thing().equals(habit.thing()))
                        .forEach(kept -> whenever(
                                habit.moment(),
                                (time, not) -> within(
                                        "died", quarter -> kept.kept() ? quarter >= time : quarter <= time, not))));
        all(Timing.Unspent.class)
                .forEach(left -> whenever(
                        new Moment.As(left.thing()),
                        (time, not) -> within("died", quarter -> quarter == time || quarter == time + 1, not)));
        all(Timing.Passed.class)
                .forEach(passed -> whenever(passed.moment(), (time, not) -> {
                    within("arrived", quarter -> quarter >= time, not);
                    within(
                            "done",
                            quarter -> quarter >= time,
                            not,
                            -holds(Assumption.UNMOVED),
                            -holds(Assumption.INSIDE));
                }));
        all(Timing.Sampled.class)
                .forEach(sample -> Lists.where(
                                all(Timing.Upshot.class),
                                upshot -> upshot.token().equals(sample.token()))
                        .forEach(upshot -> whenever(
                                sample.moment(),
                                (time, not) -> within(
                                        "done",
                                        quarter -> upshot.deadly()
                                                ? quarter <= time
                                                : quarter >= time
                                                        || sample.drink().isEmpty(),
                                        not))));
        all(Timing.Hidden.class)
                .forEach(hidden -> whenever(
                        hidden.moment(),
                        (time, not) -> suspects.forEach(who -> some(
                                Lists.map(during(new Span(0, time)), quarter -> at(who, hidden.place(), quarter)),
                                not,
                                -plays(Part.BLOW, who)))));
        all(Timing.Hidden.class)
                .forEach(hidden -> all(Ways.Swap.class)
                        .forEach(swap -> whenever(
                                hidden.moment(),
                                (time, not) -> either(not, time < swap.quarter() ? -meant() : is("true")))));
        Lists.where(all(Traces.Prints.class), Traces.Prints::alone)
                .forEach(prints -> whenever(new Moment.As(prints.ground()), (time, not) -> {
                    suspects.forEach(who -> Lists.where(quarters, quarter -> quarter > time)
                            .forEach(quarter -> either(not, -at(who, prints.place(), quarter))));
                    within("arrived", quarter -> quarter <= time, not, holds(Assumption.UNMOVED));
                }));
    }

    private void stains() {
        for (Traces.Soils soils : all(Traces.Soils.class)) {
            Lists.where(all(Traces.FellIn.class), fell -> fell.stain().equals(soils.stain()))
                    .forEach(fell -> either(is("scene", soils.place())));
            Lists.where(all(Traces.Boots.class), boots -> !boots.things().contains(soils.stain()))
                    .forEach(boots -> quarters.forEach(quarter -> either(-at(victim, soils.place(), quarter))));
            marked(soils.stain())
                    .forEach(marked -> whenever(
                            marked.moment(),
                            (time, not) -> marked.clean()
                                    .forEach(who -> during(new Span(0, time))
                                            .forEach(quarter -> either(not, -at(who, soils.place(), quarter))))));
        }
        for (Traces.Taints taints : all(Traces.Taints.class)) {
            user(taints.thing())
                    .ifPresent(part -> marked(taints.stain())
                            .forEach(marked -> whenever(marked.moment(), (time, not) -> {
                                for (PersonId who : marked.clean()) {
                                    switch (part) {
                                        case DEED, LAYER ->
                                            within("done", quarter -> quarter > time, not, -plays(part, who));
                                        case BLOW ->
                                            within(
                                                    "done",
                                                    quarter -> quarter > time,
                                                    not,
                                                    -plays(part, who),
                                                    time == quarters.size() - 1 ? not : -holds(Assumption.WOUND));
                                        case CARRIER ->
                                            within("arrived", quarter -> quarter > time, not, -plays(part, who));
                                        default -> either(not, -plays(part, who));
                                    }
                                }
                            })));
        }
    }

    private List<Traces.Marked> marked(Thing stain) {
        return Lists.where(all(Traces.Marked.class), marked -> marked.stain().equals(stain));
    }

    private void ways() {
        all(Ways.Shows.class)
                .forEach(shows ->
                        everyone.forEach(who -> either(-plays(shows.part(), who), is("can", shows.knack(), who))));
        all(Ways.Able.class)
                .forEach(able -> able.about()
                        .forEach(who -> either((able.can().contains(who) ? 1 : -1) * is("can", able.knack(), who))));
        for (Ways.Guard guard : all(Ways.Guard.class)) {
            all(Ways.Quiet.class)
                    .forEach(quiet -> Lists.where(
                                    everyone, who -> !guard.about().contains(who))
                            .forEach(who ->
                                    during(quiet.span()).forEach(quarter -> either(-at(who, guard.place(), quarter)))));
            all(Ways.Din.class)
                    .forEach(din -> Lists.where(
                                    all(Whereabouts.Glimpse.class),
                                    seen -> seen.place().equals(guard.place())
                                            && seen.span().length() == 1)
                            .forEach(seen -> whenever(
                                    din.moment(),
                                    (time, not) -> guard.about()
                                            .forEach(who -> either(
                                                    not,
                                                    time == seen.span().from()
                                                            ? -plays(seen.part(), who)
                                                            : is("true"))))));
            all(Ways.Barked.class).forEach(barked -> guard.about().forEach(who -> either(-plays(barked.part(), who))));
        }
        all(Ways.Swap.class).forEach(swap -> either(meant(), plays(Part.TARGET, swap.usual())));
        all(Ways.Swap.class)
                .forEach(swap -> suspects.forEach(
                        who -> either(meant(), -at(who, swap.settledAt(), swap.quarter()), -plays(Part.DEED, who))));
        all(Ways.Heard.class)
                .forEach(heard -> suspects.forEach(who -> some(
                        heard.about().contains(who) ? List.of(meant()) : List.of(-meant(), -holds(Assumption.UNMOVED)),
                        -plays(Part.DEED, who))));
    }

    /** What the constable built on, beyond a sign of life and a clock. */
    private void depositions() {
        all(Whereabouts.Clocked.class)
                .forEach(call -> within(
                        "died",
                        quarter -> !call.who().equals(victim)
                                || quarter > call.span().to(),
                        -holds(Assumption.CLOCK)));
        all(Whereabouts.Vouched.class)
                .forEach(pair -> during(pair.span())
                        .forEach(quarter -> either(-holds(Assumption.PAIR), at(pair.who(), pair.place(), quarter))));
        all(Whereabouts.CutOff.class)
                .forEach(road -> during(road.span())
                        .forEach(quarter -> either(-holds(Assumption.ROAD), at(road.who(), road.place(), quarter))));
        for (Whereabouts.Raised alarm : all(Whereabouts.Raised.class)) {
            int time = alarm.span().from();
            alarm.about().forEach(who -> either(at(who, alarm.place(), time)));
            within("died", quarter -> quarter < time, -holds(Assumption.LIFELESS));
            within("died", quarter -> quarter > time, holds(Assumption.LIFELESS));
        }
        for (Timing.Struck wound : all(Timing.Struck.class)) {
            within("died", quarter -> quarter == wound.quarter(), -holds(Assumption.WOUND));
            within("died", quarter -> quarter < wound.quarter(), holds(Assumption.WOUND));
        }
        all(Timing.Lit.class)
                .forEach(lit -> within(
                        "done",
                        quarter -> quarter < lit.quarter(),
                        meant(),
                        -holds(Assumption.PRESENT),
                        -holds(Assumption.INSIDE)));
    }

    /** A thing's own time is when it was put out of order. */
    private void upsets() {
        all(Upset.Blamed.class)
                .forEach(blamed -> either(is(blamed.cause(), blamed.span().from())));
        for (Upset.Amiss amiss : all(Upset.Amiss.class)) {
            amiss.times().ifPresent(span -> either(is(amiss.cause(), span.from())));
            quarters.forEach(quarter ->
                    either(-holds(amiss.doubted()), -is(amiss.cause(), quarter), is(amiss.thing(), quarter)));
        }
        all(Upset.Eyed.class)
                .forEach(eyed -> whenever(
                        eyed.moment(),
                        (time, not) -> within(
                                eyed.thing(), quarter -> eyed.amiss() ? quarter <= time : quarter >= time, not)));
    }

    private void access() {
        for (Traces.Used used : all(Traces.Used.class)) {
            user(used.thing())
                    .ifPresent(part -> everyone.forEach(who -> either(-plays(used.part(), who), plays(part, who))));
        }
        for (Ways.Had had : all(Ways.Had.class)) {
            for (PersonId who : Lists.where(suspects, each -> !had.about().contains(each))) {
                user(had.thing()).ifPresent(part -> either(-plays(part, who)));
                Lists.where(all(Traces.Locked.class), room -> room.keys().equals(had.thing()))
                        .forEach(room -> either(
                                -plays(Part.DEED, who),
                                -holds(Assumption.INSIDE),
                                -holds(Assumption.PRESENT),
                                -holds(Assumption.WOUND),
                                -holds(Assumption.LIFELESS)));
            }
            Lists.where(all(Whereabouts.Passer.class), passer -> passer.quirk().equals(had.thing()))
                    .forEach(passer -> whenever(
                            passer.moment(),
                            (time, not) -> some(Lists.map(had.about(), who -> at(who, passer.place(), time)), not)));
        }
    }

    /** The warning's writer is the killer, and had heard what it quotes. */
    private void tidings() {
        all(Tidings.Warning.class)
                .forEach(warning ->
                        suspects.forEach(who -> either(-plays(Part.DEED, who), is("heard", warning.news(), who))));
        all(Tidings.Inkling.class).forEach(act -> either((act.knew() ? 1 : -1) * is("heard", act.news(), act.who())));
    }

    private void fieldnotes() {
        for (Fieldnotes.Watched watched : all(Fieldnotes.Watched.class)) {
            if (all(Fieldnotes.InView.class)
                    .contains(new Fieldnotes.InView(watched.from(), watched.place(), Vistas.Outlook.LAMPLIT))) {
                whenever(
                        watched.moment(),
                        (time, not) -> everyone.forEach(who -> either(not, -at(who, watched.place(), time))));
            }
        }
        for (Fieldnotes.Paced route : all(Fieldnotes.Paced.class)) {
            for (int one : quarters) {
                Lists.where(quarters, other -> 15 * Math.abs(one - other) < route.minutes())
                        .forEach(other -> suspects.forEach(
                                who -> either(-at(who, route.from(), one), -at(who, route.to(), other))));
            }
        }
        all(Fieldnotes.Described.class).forEach(seen -> some(Lists.map(seen.fitting(), who -> plays(Part.DEED, who))));
    }

    private Set<Answer> solve(int falsehoods) {
        Set<Answer> answers = new HashSet<>();
        ISolver solver = SolverFactory.newDefault();
        int[] fallen = theory.stream().mapToInt(each -> -holds(each)).toArray();
        solver.newVar(variables.size());
        try {
            for (int[] clause : clauses) {
                solver.addClause(new VecInt(clause));
            }
            solver.addExactly(new VecInt(fallen), falsehoods);
            while (solver.isSatisfiable()) {
                PersonId killer = Lists.first(suspects, who -> solver.model(plays(Part.DEED, who)))
                        .orElseThrow();
                List<Assumption> broken = Lists.where(theory, each -> !solver.model(holds(each)));
                answers.add(new Answer(killer, Set.copyOf(broken)));
                solver.addClause(new VecInt(IntStream.concat(
                                IntStream.of(-plays(Part.DEED, killer)),
                                broken.stream().mapToInt(this::holds))
                        .toArray()));
            }
        } catch (ContradictionException noMore) {
            return answers;
        } catch (org.sat4j.specs.TimeoutException fault) {
            throw new AssertionError(fault);
        }
        return answers;
    }
}
