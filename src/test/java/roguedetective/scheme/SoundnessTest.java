package roguedetective.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.casefile.Rank;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evening.sense.Outlet;
import roguedetective.evening.sense.Percept;
import roguedetective.evening.sense.Percepts;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Flaw;
import roguedetective.reasoning.Reasoner;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Supposed;
import roguedetective.reasoning.rule.CommonSense;
import roguedetective.scheme.edit.Puzzle;
import roguedetective.scheme.edit.Standard;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.Sketch;
import roguedetective.support.Cases;
import roguedetective.village.PersonId;

class SoundnessTest {
    private static final int CASES = Cases.sample(30, 1000);
    private static final Plotting PLOTTING = new Plotting(Cases.ASSETS, new Props(Cases.ASSETS), List.of());

    private static Plotting.Plotted plot(int name, Rank rank) {
        return PLOTTING.plot(Integer.toString(name), rank, Standard.of(rank).suspects());
    }

    private static List<Cited<?>> cited(List<Percept> percepts) {
        List<Cited<?>> all = new ArrayList<>();
        percepts.forEach(percept -> all.add(Cited.of(all.size() + 1, percept.evidence())));
        return all;
    }

    /** Of all that the evening left behind, and not only of what the case kept. */
    @ParameterizedTest
    @EnumSource(Rank.class)
    void nothingDerivedFromAnyEntriesAndAnyTrueAssumptionsIsFalseInTheLog(Rank rank) {
        Dice dice = new Dice(1);
        Set<Class<?>> drawn = new HashSet<>();
        for (int name = 1; name <= CASES; name++) {
            Plotting.Plotted plotted = plot(name, rank);
            Sketch sketch = plotted.sketch();
            Reasoner reasoner = CommonSense.about(sketch.village, sketch.log.evening(), sketch.backdrop.theory());
            for (int round = 0; round < 12; round++) {
                int share = dice.between(30, 100);
                List<Cited<?>> entries = Lists.where(
                        cited(round % 2 == 0 ? plotted.edition().percepts() : Percepts.of(sketch.log, dice)),
                        any -> dice.percent(share));
                List<Supposed> supposed =
                        Lists.where(Supposed.all(sketch.backdrop.theory(), plotted.broken()), any -> dice.percent(80));
                Slate slate = reasoner.reason(entries, supposed);
                for (Derived<?> step : slate.everything()) {
                    drawn.add(step.conclusion().getClass());
                    assertThat(holds(step.conclusion(), sketch))
                            .as(
                                    "case %d: %s by %s",
                                    name, step.conclusion(), step.rule().name())
                            .isTrue();
                }
                List<PersonId> liars = Lists.map(sketch.log.all(Happening.Slipped.class), Happening.Slipped::who);
                assertThat(Lists.map(Flaw.on(slate), Flaw::liar))
                        .as("case %d", name)
                        .isSubsetOf(liars);
            }
        }
        assertThat(drawn).hasSize(Conclusion.class.getPermittedSubclasses().length - 1);
    }

    private static boolean holds(Conclusion conclusion, Sketch sketch) {
        EventLog log = sketch.log;
        Happening.Death death = log.death();
        Map<Part, PersonId> players = sketch.players();
        if (conclusion instanceof Conclusion.Bound bound) {
            return switch (bound.limit()) {
                case DIED_FROM -> death.died() >= bound.quarter();
                case DEAD_BY -> death.died() <= bound.quarter();
                case DONE_FROM -> death.done() >= bound.quarter();
                case DONE_BY -> death.done() <= bound.quarter();
            };
        } else if (conclusion instanceof Conclusion.Dated dated) {
            return Lists.any(
                            log.all(Happening.Sounded.class),
                            each -> dated.equals(new Conclusion.Dated(each.event(), each.quarter())))
                    || Lists.any(
                            log.all(Happening.Echoed.class),
                            each -> dated.equals(new Conclusion.Dated(each.echo(), each.quarter())))
                    || Lists.any(
                            log.all(Happening.Gave.class),
                            each -> dated.equals(new Conclusion.Dated(each.thing(), each.quarter())))
                    || Lists.any(
                            log.all(Happening.Smoothed.class),
                            each -> dated.equals(new Conclusion.Dated(each.ground(), each.quarter())));
        } else if (conclusion instanceof Conclusion.DiedAt scene) {
            return scene.place().equals(death.scene());
        } else if (conclusion instanceof Conclusion.Present there) {
            return log.diary(there.who())
                    .quartersAt(there.place())
                    .containsAll(there.span().quarters());
        } else if (conclusion instanceof Conclusion.Came came) {
            return log.diary(came.who())
                    .quartersAt(came.place())
                    .overlaps(came.span().quarters());
        } else if (conclusion instanceof Conclusion.Absent away) {
            return !log.diary(away.who()).quartersAt(away.place()).overlaps(away.quarters());
        } else if (conclusion instanceof Conclusion.Visit visit) {
            Quarters there = log.diary(players.get(visit.part())).quartersAt(visit.place());
            return visit.throughout()
                    ? there.containsAll(visit.span().quarters())
                    : there.overlaps(visit.span().quarters());
        } else if (conclusion instanceof Conclusion.Uses uses) {
            return Lists.any(
                            log.all(Happening.Handled.class),
                            each -> each.thing().equals(uses.thing())
                                    && each.who().equals(players.get(uses.part())))
                    || Lists.any(
                            log.all(Happening.Appeared.class),
                            each -> each.prop().equals(uses.thing()) && each.part() == uses.part());
        } else if (conclusion instanceof Conclusion.Played played) {
            return played.who().equals(players.get(played.part()));
        } else if (conclusion instanceof Conclusion.DidNot didNot) {
            return !didNot.who().equals(players.get(didNot.part()));
        } else if (conclusion instanceof Conclusion.Guilty guilty) {
            return sketch.killer.equals(players.get(guilty.part()));
        }
        return conclusion instanceof Conclusion.Cleared cleared
                && !cleared.who().equals(sketch.killer);
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void nobodyGetsAboutFasterThanTheMapAllowsOrComesUponTheBody(Rank rank) {
        for (int name = 1; name <= CASES; name++) {
            Sketch sketch = plot(name, rank).sketch();
            Happening.Death death = sketch.log.death();
            for (PersonId who : sketch.log.witnesses()) {
                List<Stay> stays = sketch.log.diary(who).stays();
                for (int at = 1; at < stays.size(); at++) {
                    assertThat(stays.get(at).span().from()
                                    - stays.get(at - 1).span().to())
                            .isGreaterThanOrEqualTo(Math.max(
                                    1,
                                    sketch.village.quartersBetween(
                                            stays.get(at - 1).place(),
                                            stays.get(at).place())));
                }
                Quarters tooLate =
                        sketch.log.diary(who).quartersAt(death.found()).and(Quarters.after(death.arrived() - 1));
                // Only the alarm, the doctor whom it fetches and a second attacker have any business there.
                for (Happening.Discovered alarm : sketch.log.all(Happening.Discovered.class)) {
                    tooLate = alarm.party().contains(who)
                            ? tooLate.without(Quarters.of(alarm.quarter()))
                            : sketch.log.suspects().contains(who)
                                    ? tooLate
                                    : tooLate.without(
                                            Quarters.after(death.doctor().to()));
                }
                if (who.equals(sketch.players().get(Part.BLOW))) {
                    tooLate = tooLate.without(Quarters.of(sketch.backdrop.struckAt()));
                }
                assertThat(who.equals(sketch.killer) || tooLate.isEmpty())
                        .as("case %d", name)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void aSatSolverFindsTheOneAnswerAndMoreWithoutTheNeededClues(Rank rank) {
        for (int name = 1; name <= Cases.sample(5, 1000); name++) {
            Plotting.Plotted plotted = plot(name, rank);
            Sketch sketch = plotted.sketch();
            List<Percept> percepts = plotted.edition().percepts();
            List<Cited<?>> all = cited(percepts);
            Puzzle puzzle = new Puzzle(
                    CommonSense.about(sketch.village, sketch.log.evening(), sketch.backdrop.theory()),
                    sketch.backdrop.theory(),
                    plotted.broken(),
                    sketch.killer,
                    entry -> percepts.get(entry.number() - 1).outlet() == Outlet.GIVEN);
            Function<List<Cited<?>>, Set<Worlds.Answer>> answers = entries -> Worlds.answers(
                    Lists.map(entries, entry -> new Evidence(entry.by(), entry.claim())),
                    puzzle.theory(),
                    puzzle.broken().size(),
                    sketch.village,
                    sketch.log.evening());
            Worlds.Answer truth = new Worlds.Answer(sketch.killer, Set.copyOf(plotted.broken()));
            assertThat(answers.apply(all)).as("case %d", name).containsExactly(truth);
            // With no oddity there is no turn, and so no afterthought.
            assertThat(answers.apply(Lists.where(
                            puzzle.withoutOddities(all),
                            entry -> percepts.get(entry.number() - 1).outlet() != Outlet.AFTERTHOUGHT)))
                    .as("case %d without its oddities", name)
                    .contains(truth)
                    .hasSizeGreaterThan(1);
            List<Cited<?>> impersonal = Lists.where(
                    all,
                    entry -> puzzle.given().test(entry)
                            || (entry.claim().about().isEmpty()
                                    && !(entry.claim() instanceof Whereabouts.Callers)
                                    && !(entry.claim() instanceof Whereabouts.Admission))
                            || entry.claim() instanceof Ways.Swap);
            assertThat(Lists.map(answers.apply(impersonal), Worlds.Answer::killer))
                    .as("case %d without what clears people", name)
                    .contains(sketch.killer)
                    .anyMatch(other -> !other.equals(sketch.killer));
        }
    }
}
