package roguedetective.scheme.tell;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import roguedetective.casefile.stored.StoredVillage;
import roguedetective.casefile.truth.Ensemble;
import roguedetective.content.Assets;
import roguedetective.content.Slots;
import roguedetective.evening.Happening;
import roguedetective.evening.sense.Outlet;
import roguedetective.evening.sense.Percept;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Tidings;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.history.Interest;
import roguedetective.scheme.court.Scenario;
import roguedetective.scheme.edit.Editor;
import roguedetective.scheme.edit.Standard;
import roguedetective.scheme.stage.Siting;
import roguedetective.scheme.stage.Staging;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stored.TrickCase;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.Village;

/** Makes a finished case of an edited evening. */
public record Publisher(String name, int edition, Assets assets) {
    public TrickCase publish(String trick, Sketch sketch, List<Assumption> broken, Editor.Edition written) {
        Editor.Edition edited = new Siting(sketch, Dice.of("siting " + name)).site(written);
        Dice dice = Dice.of("words " + name);
        Wording wording = new Wording(sketch, assets, dice);
        Village village = sketch.village;
        // The order in which they were chosen would tell which matter.
        List<Percept> percepts = Lists.where(edited.percepts(), percept -> percept.outlet() == Outlet.GIVEN);
        percepts.addAll(dice.shuffled(Lists.where(edited.percepts(), percept -> percept.outlet() != Outlet.GIVEN)));
        // A thing is named before anything is made of it.
        percepts.sort(Comparator.comparing(percept -> percept.outlet() != Outlet.GIVEN
                && !(percept.claim() instanceof Traces.Used)
                && !(percept.claim() instanceof Upset.Amiss)));
        // The news is read last, when there is something for it to change.
        percepts.sort(Comparator.comparing(percept -> percept.claim() instanceof Tidings.News));
        percepts.sort(Comparator.comparing(percept -> percept.outlet() == Outlet.ATTACK));
        Place found = sketch.backdrop.found();
        List<Point> clear = Lists.where(
                found.seats(),
                seat -> !seat.equals(found.seat(village.constable().id()))
                        && !seat.equals(found.seat(village.doctor().id())));
        Point body = Lists.least(clear, found.anchor()::apparentSquare);
        Point beside = Lists.least(Lists.where(found.seats(), seat -> !seat.equals(body)), body::apparentSquare);
        Point desk = Lists.first(village.place(village.victim().home()).seats(), seat -> !seat.equals(body))
                .orElseThrow();
        List<TrickCase.Written> clues = Lists.map(
                percepts,
                percept -> new TrickCase.Written(
                        percept.evidence(),
                        percept.outlet(),
                        percept.heldBack(),
                        percept.lookAt(),
                        percept.outlet() == Outlet.BODY
                                ? Optional.of(body)
                                : percept.outlet() == Outlet.SEARCH
                                        ? Optional.of(beside)
                                        : percept.outlet() == Outlet.PAPERS
                                                ? Optional.of(desk)
                                                : ground(percept, village, body),
                        wording.note(percept.evidence()),
                        wording.words(percept)));
        Scenario scenario = new Briefing(sketch, wording, assets.phrases("cases/constable"), percepts)
                .scenario(edited.suspected(), broken.size());
        Standard standard = Standard.of(sketch.rank);

        return new TrickCase(
                name,
                sketch.rank,
                edition,
                standard.inquestHour(),
                StoredVillage.of(village),
                sketch.log.evening(),
                body,
                found.id(),
                scenario,
                clues,
                new Staging(sketch, assets, wording.common(), Dice.of("stage " + name)).set(percepts, body),
                ensemble(sketch, percepts, edited.suspected(), wording),
                solution(trick, sketch, broken, edited, wording));
    }

    private Ensemble ensemble(Sketch sketch, List<Percept> percepts, PersonId suspected, Wording wording) {
        List<Claim> told = Lists.map(percepts, Percept::claim);
        Portraits portraits = new Portraits(sketch.history, wording.heart(), told);
        return new Ensemble(
                Claim.both(
                        portraits.sayings(), new Retorts(sketch, told, wording, assets.phrases("cases/entries")).all()),
                Claim.both(
                        portraits.topics(), List.of(sketch.backdrop.occasion().thing())),
                portraits.bonds(),
                suspected,
                Lists.positions(percepts, percept -> Wording.isLoose(percept.evidence())),
                wording.heart().fill(wording.next(wording.heart().whole().texts("outcome")), new Slots()));
    }

    private static Optional<Point> ground(Percept percept, Village village, Point body) {
        return percept.onTheSpot()
                .filter(any -> percept.isTold())
                .flatMap(place -> Lists.first(village.place(place).seats(), seat -> !seat.equals(body)));
    }

    private TrickCase.Solution solution(
            String trick, Sketch sketch, List<Assumption> broken, Editor.Edition edited, Wording wording) {
        Aftermath aftermath = new Aftermath(sketch, wording, assets, things(edited.percepts()));

        Set<Thing> oddThings = things(edited.oddity());
        Lists.where(
                        sketch.log.all(Happening.Appeared.class),
                        seen -> !seen.who().equals(seen.takenFor()) && seen.part() == Part.SIGN)
                .forEach(seen -> oddThings.add(seen.prop()));
        Interest motive = sketch.history.of(sketch.killer);
        Happening.Death death = sketch.log.death();
        return new TrickCase.Solution(
                sketch.killer,
                broken,
                List.of(trick),
                motive.stake(),
                death.scene(),
                death.died(),
                aftermath.whereabouts(),
                aftermath.beats(
                        String.join(" ", Lists.map(edited.oddity(), percept -> wording.note(percept.evidence()))),
                        oddThings),
                aftermath.story(trick),
                new LooseEnds(
                                sketch,
                                wording,
                                assets.phrases("cases/replay"),
                                Lists.map(edited.percepts(), Percept::claim))
                        .all(),
                new Downfall(sketch, wording, assets).scene());
    }

    private static Set<Thing> things(List<Percept> percepts) {
        return percepts.stream()
                .flatMap(percept -> percept.claim().things().stream())
                .collect(Collectors.toCollection(HashSet::new));
    }
}
