package roguedetective.scheme.stored;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import roguedetective.casefile.stored.Bounds;
import roguedetective.casefile.stored.Document;
import roguedetective.casefile.stored.Misfit;
import roguedetective.casefile.stored.VillageCheck;
import roguedetective.casefile.truth.Ensemble;
import roguedetective.evening.sense.Outlet;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Evidence;
import roguedetective.grid.Cells;
import roguedetective.grid.Lists;
import roguedetective.reasoning.rule.CommonSense;
import roguedetective.scheme.court.Scenario;
import roguedetective.scheme.edit.Puzzle;
import roguedetective.village.Village;

/** Holds a stranger's case to all that play takes for granted, and to its own answer. */
public record TrickCheck(TrickCase dealt) {
    private static final int LONGEST_EVENING = 24;
    private static final int MOST_CLUES = 120;
    private static final int LATEST_INQUEST = 7 * 24;

    /** Throws {@link Misfit} with the place and the cause. */
    public static TrickCase admit(Document stored) {
        TrickCase dealt = stored.as(TrickCase.class);
        Evening evening = dealt.evening();
        Misfit.unless(
                evening.firstHour() >= 0
                        && evening.firstHour() < 24
                        && evening.length() >= 8
                        && evening.length() <= LONGEST_EVENING,
                "evening",
                "it must begin at an hour of the day, and have from 8 to " + LONGEST_EVENING + " quarter-hours");
        stored.check(TrickCase.class, new Bounds(dealt.village(), evening));
        new TrickCheck(dealt).run();
        return dealt;
    }

    private void run() {
        Village village = dealt.village().village();
        Cells walkable = walkable(village);
        Misfit.unless(village.suspects().size() > 2, "village.people", "there must be at least three suspects");
        Misfit.unless(
                dealt.inquestHour() > 8 && dealt.inquestHour() <= LATEST_INQUEST,
                "inquestHour",
                "it must be from 9 to " + LATEST_INQUEST);
        Misfit.unless(walkable.test(dealt.body().x(), dealt.body().y()), "body", "it cannot be walked to");
        new StageCheck(dealt.stage(), village, walkable).run();
        clues(village);
        solution(village);
        Ensemble ensemble = dealt.ensemble();
        Misfit.unless(
                !Lists.any(
                        ensemble.sayings(),
                        saying -> Lists.any(
                                saying.after(),
                                clue -> clue < 0 || clue >= dealt.clues().size())),
                "ensemble.sayings",
                "one waits on a clue that the case has not");
        Misfit.unless(
                village.person(ensemble.suspected()).isSuspect()
                        && dealt.scenario().suspected().equals(ensemble.suspected()),
                "ensemble.suspected",
                "it must be a suspect, and the one that the scenario names");
    }

    private static Cells walkable(Village village) {
        try {
            return new VillageCheck(village).run();
        } catch (Misfit fault) {
            throw fault.under("village");
        }
    }

    private void clues(Village village) {
        List<TrickCase.Written> clues = dealt.clues();
        Misfit.unless(clues.size() <= MOST_CLUES, "clues", "there may be at most " + MOST_CLUES);
        Misfit.unless(
                Lists.where(clues, clue -> clue.outlet() == Outlet.GIVEN).size()
                        == dealt.scenario().given(),
                "scenario.given",
                "it must be the number of clues that are given");
        Set<Evidence> seen = new HashSet<>();
        for (TrickCase.Written clue : clues) {
            String path = "clues[" + seen.size() + "]";
            Misfit.unless(
                    (clue.outlet() == Outlet.GIVEN)
                            == (seen.size() < dealt.scenario().given()),
                    path,
                    "the clues that are given must come first");
            Misfit.unless(seen.add(clue.evidence()), path, "it is there twice");
            boolean told = EnumSet.of(Outlet.GIVEN, Outlet.STATEMENT, Outlet.ASKED, Outlet.AFTERTHOUGHT)
                    .contains(clue.outlet());
            Misfit.unless(
                    clue.evidence()
                                    .speaker()
                                    .filter(who -> !who.equals(village.victim().id()))
                                    .isPresent()
                            == told,
                    path,
                    "a clue that is told needs a living speaker, and one that is found has none");
            Misfit.unless(
                    clue.evidence()
                            .when()
                            .filter(span -> span.from() < 0
                                    || span.to() >= dealt.evening().length())
                            .isEmpty(),
                    path,
                    "its time is not in the evening");
            Misfit.unless(
                    told
                            || (clue.evidence().matter() != Matter.ACCOUNT
                                    && clue.evidence().matter() != Matter.SECRET),
                    path,
                    "a story must be told");
        }
    }

    private void solution(Village village) {
        TrickCase.Solution solution = dealt.solution();
        Scenario scenario = dealt.scenario();
        Misfit.unless(village.person(solution.killer()).isSuspect(), "solution.killer", "the killer must be a suspect");
        Misfit.unless(
                Set.copyOf(scenario.assumptions()).size() == scenario.theory().size(),
                "scenario.theory",
                "an assumption is there twice");
        Misfit.unless(
                scenario.falsehoods() > 0
                        && Set.copyOf(solution.broken()).size() == scenario.falsehoods()
                        && scenario.assumptions().containsAll(solution.broken()),
                "solution.broken",
                "it must name as many of the theory's assumptions as are said to be false");
        Misfit.unless(!solution.tricks().isEmpty(), "solution.tricks", "it must name the trick");
        Span evening = dealt.evening().whole();
        Misfit.unless(
                solution.whereabouts().size() == village.suspects().size() + 1
                        && !Lists.any(solution.whereabouts(), path -> path.size() != evening.length()),
                "solution.whereabouts",
                "each suspect and the victim needs a place for each quarter-hour");
        Misfit.unless(
                evening.contains(solution.died())
                        && !Lists.any(
                                solution.beats(),
                                beat -> !evening.contains(beat.quarter())
                                        || beat.who().index()
                                                > village.suspects().size()),
                "solution",
                "the death and each beat must be in the evening, and follow a suspect or the victim");
        Puzzle puzzle = new Puzzle(
                CommonSense.about(village, dealt.evening(), scenario.assumptions()),
                scenario.assumptions(),
                solution.broken(),
                solution.killer(),
                entry -> entry.number() <= scenario.given());
        Misfit.unless(puzzle.isProvedBy(dealt.cited()), "clues", "they do not prove that the killer did it");
    }
}
