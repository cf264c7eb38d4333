package roguedetective.scheme;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.truth.Original;
import roguedetective.casefile.truth.Revealed;
import roguedetective.content.English;
import roguedetective.content.Fields;
import roguedetective.evening.sense.Outlet;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Traces;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Techniques;
import roguedetective.scheme.court.Casework;
import roguedetective.scheme.edit.Standard;
import roguedetective.scheme.stored.TrickCase;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** A case with a trick as it was dealt. The names of the fields that it reveals are a contract with scripts. */
record TrickOriginal(TrickCase stored, Casework work) implements Original {
    @Override
    public String dealer() {
        return TrickDealer.NAME;
    }

    @Override
    public Map<String, Object> revealed() {
        Village village = work.brief().village();
        TrickCase.Solution solution = stored.solution();
        WorkedSolution worked = new WorkedSolution(stored, work);
        List<Fact> lies = TrickDealer.lies(stored);
        return Fields.of(
                "seed", stored.seed(),
                "rank", English.key(stored.rank()),
                "edition", stored.edition(),
                "village", village.name(),
                "suspects", Revealed.suspects(village),
                "opening", stored.scenario().opening(),
                "theory",
                        Lists.map(
                                stored.scenario().theory(),
                                tenet -> Fields.of(
                                        "text",
                                        tenet.text(),
                                        "true",
                                        !solution.broken().contains(tenet.kind()),
                                        "kind",
                                        English.key(tenet.kind()))),
                "truth",
                        Fields.of(
                                "killer", village.person(solution.killer()).name(),
                                "victim", village.victim().name(),
                                "weapon",
                                        worked.truth()
                                                .noted(Traces.Body.class)
                                                .get(0)
                                                .claim()
                                                .weapon()
                                                .name(),
                                "motive", solution.motive().name(),
                                "time", stored.evening().clock(solution.died()),
                                "scene", village.place(solution.scene()).name(),
                                "body_found", village.place(stored.bodyFound()).name(),
                                "plot", solution.tricks().get(0),
                                "tricks", solution.tricks(),
                                "story", solution.story(),
                                "secrets", Lists.map(solution.secrets(), TrickCase.LooseEnd::words)),
                "evening", Revealed.evening(village, stored.evening(), solution.whereabouts()),
                "clues",
                        IntStream.rangeClosed(1, stored.clues().size())
                                .mapToObj(number -> clue(number, lies))
                                .toList(),
                "proof",
                        Fields.of(
                                "cites", List.copyOf(worked.cited()),
                                "steps",
                                        Lists.map(
                                                Techniques.in(worked.ends()),
                                                step -> Fields.of(
                                                        "technique", step.rule().name(),
                                                        "clues", List.copyOf(step.entries()),
                                                        "conclusion",
                                                                English.capital(worked.explainer()
                                                                        .clause(step, worked.truth())
                                                                        .orElse("")))),
                                "prose", worked.prose()));
    }

    private Map<String, Object> clue(int number, List<Fact> lies) {
        Village village = work.brief().village();
        TrickCase.Written clue = stored.clues().get(number - 1);
        Map<String, Object> source = clue.evidence()
                .speaker()
                .map(by -> Fields.of(
                        "type",
                        "told",
                        "by",
                        village.person(by).name(),
                        "topic",
                        English.key(clue.outlet()),
                        "held_back",
                        clue.heldBack()))
                .orElseGet(() -> Fields.of(
                        "type",
                        "found",
                        "place",
                        village.placeAt(spot(clue)).name(),
                        "below_ground",
                        false,
                        "how",
                        English.key(clue.outlet())));
        return Fields.of(
                "id",
                number,
                "kind",
                clue.evidence().key(),
                "note",
                clue.note(),
                "words",
                clue.words(),
                "lie",
                lies.contains(clue.evidence()),
                "source",
                source);
    }

    private Point spot(TrickCase.Written clue) {
        return clue.spot()
                .or(() -> Lists.first(
                                stored.stage().exhibits(),
                                exhibit -> clue.lookAt().contains(exhibit.thing()))
                        .map(Exhibit::at))
                .or(() -> Lists.first(clue.evidence().places(), any -> true)
                        .map(place -> work.brief().village().place(place).anchor()))
                .orElse(stored.body());
    }

    @Override
    public Appraisal appraise(List<Entry> asLearned) {
        WorkedSolution worked = new WorkedSolution(stored, work);
        List<Cited<?>> all = stored.cited();

        List<List<Cited<?>>> oddities = work.reasoner()
                .oddities(early(), work::isGiven, stored.solution().broken().get(0));
        return new Appraisal(
                worked.puzzle().isProvedBy(all),
                !Lists.any(
                        oddities, odd -> odd.size() < Standard.of(stored.rank()).oddity()),
                stored.solution().tricks().get(0),
                Techniques.in(worked.ends()).stream()
                        .map(step -> step.rule().name())
                        .sorted()
                        .toList(),
                worked.cited().size(),
                shortcuts(),
                Map.of());
    }

    @Override
    public Map<String, Boolean> qualities() {
        WorkedSolution worked = new WorkedSolution(stored, work);
        return Map.of(
                "fooled",
                worked.puzzle().fools(early()),
                "needs_the_map",
                !worked.puzzle()
                        .isProvedBy(Lists.where(
                                stored.cited(), entry -> !outlet(entry).isOnTheMap())),
                "alibis_alone",
                Techniques.clearsByAlibisAlone(worked.truth()));
    }

    @Override
    public Map<String, Boolean> assumptions() {
        return stored.scenario().assumptions().stream()
                .collect(Collectors.toMap(
                        English::key, kind -> !stored.solution().broken().contains(kind)));
    }

    private Map<String, Double> shortcuts() {
        List<Evidence> all = Lists.map(stored.clues(), TrickCase.Written::evidence);
        ToIntFunction<PersonId> mentions =
                who -> Lists.where(all, each -> each.about().contains(who)).size();
        return Map.of(
                "lied",
                        chance(who -> Lists.any(
                                        TrickDealer.lies(stored),
                                        lie -> lie.speaker().equals(Optional.of(who)))
                                ? 1
                                : 0),
                "mentioned_most", chance(mentions),
                "mentioned_least", chance(who -> -mentions.applyAsInt(who)));
    }

    /** That the highest score is the killer's, with ties broken at random. */
    private double chance(ToIntFunction<PersonId> score) {
        List<Integer> scores = Lists.map(work.reasoner().suspects(), score::applyAsInt);
        int best = Collections.max(scores);
        return score.applyAsInt(stored.solution().killer()) == best ? 1.0 / Collections.frequency(scores, best) : 0;
    }

    private Outlet outlet(Cited<?> entry) {
        return stored.clues().get(entry.number() - 1).outlet();
    }

    /** With no oddity there is no turn, and nobody thinks again. */
    private List<Cited<?>> early() {
        return Lists.where(stored.cited(), entry -> !outlet(entry).isLate());
    }
}
