package roguedetective.classic.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Prompt;
import roguedetective.casefile.truth.Source;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.technique.Technique;
import roguedetective.classic.truth.Mystery;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.Cellars;
import roguedetective.village.Person;
import roguedetective.village.PlaceId;
import roguedetective.village.Terrain;
import roguedetective.village.Tile;
import roguedetective.village.Trait;
import roguedetective.village.Village;

/** What the murder leaves behind: the body, its traces, the weapon, and what the doctor makes of them. */
final class CrimeScene {

    private final Point body;
    private final Point weapon;
    /** Whether the killer's prints can be followed. If not, the constable has noticed where they end. */
    private final boolean muddy;

    private final Draft draft;
    private final Murder murder;
    private final Dice dice;
    private final List<Clue> clues = new ArrayList<>();

    CrimeScene(Draft draft) {
        this.draft = draft;
        murder = draft.murder;
        dice = draft.dice;

        body = murder.body().seat(draft.village.victim().id());
        muddy = murder.isByTunnel() || dice.percent(60);
        weapon = murder.isByTunnel()
                ? draft.village.cellars().midway()
                : dice.pick(murder.hide().seats());
    }

    /** Decides what the killer leaves on the body. Rivals are then chosen to fit it. */
    static void leaveTraces(Draft draft) {
        Person killer = draft.killer;
        Dice dice = draft.dice;
        boolean planted = draft.premise.has(Technique.PLANTED_OBJECT);
        if (dice.percent(draft.premise.has(Technique.JOINED_DESCRIPTIONS) ? 100 : 70)) {
            dice.pickAny(killer.traits(), trait -> trait != Trait.SPECTACLES && trait != Trait.WIDE_HAT)
                    .ifPresent(trait -> draft.traces.add(new Finding.Trace(trait, null)));
        }
        if (planted || dice.percent(draft.traces.isEmpty() ? 70 : 20)) {
            dice.pickAny(
                            List.of(Trait.values()),
                            trait -> draft.tables.tokenOf(trait).isPresent()
                                    && killer.has(trait) != planted
                                    && !Lists.any(draft.traces, trace -> trace.trait() == trait))
                    .ifPresent(trait -> draft.traces.add(
                            new Finding.Trace(trait, draft.tables.tokenOf(trait).orElseThrow())));
        }
    }

    /** The watch is likelier to have stopped if nobody heard the murder. */
    List<Clue> clues(boolean heard) {
        Village village = draft.village;
        clues.add(Clue.told(
                new Finding.Body(
                        dice.pick(village.suspects()).id(), murder.body().id()),
                village.constable().id(),
                Prompt.VICTIM,
                false));
        Span window = draft.window;
        doctor(new Finding.CauseOfDeath(murder.weapon().way()), Prompt.VICTIM);
        doctor(new Finding.TimeOfDeath(window), Prompt.VICTIM);
        for (Finding.Trace trace : draft.traces) {
            clues.add(Clue.found(trace, body));
            trace.object()
                    .ifPresent(thing ->
                            doctor(new Finding.Examined(thing, !draft.killer.has(trace.trait())), Prompt.PARTICULAR));
        }
        stopWatch(window, heard);
        if (murder.isMoved()) {
            doctor(new Finding.BodyMoved(), Prompt.VICTIM);
            clues.add(Clue.found(
                    new Finding.Trail(Finding.Trail.Kind.DRAG, murder.scene().id()), body));
            clues.add(Clue.found(
                    new Finding.Struggle(murder.scene().id()), murder.scene().anchor()));
        }
        boolean below = murder.isByTunnel();
        PlaceId hide = (below ? murder.scene() : murder.hide()).id();
        clues.add(
                muddy
                        ? Clue.found(
                                new Finding.Trail(below ? Finding.Trail.Kind.CHALK : Finding.Trail.Kind.PRINTS, hide),
                                body)
                        : Clue.told(
                                new Finding.Trail(Finding.Trail.Kind.TRODDEN, hide),
                                village.constable().id(),
                                Prompt.SEEN,
                                false));
        clues.add(Clue.found(
                new Finding.Tunnel(village.cellars().entrances()),
                village.cellars().midway()));
        clues.add(Clue.found(new Finding.WeaponFound(murder.weapon().thing(), hide, true, below), weapon));
        return clues;
    }

    /** The killer's prints show on every other step of the way to the weapon, or to the cellar stairs. */
    Mystery.Marks marks() {
        if (!muddy) {
            return new Mystery.Marks(body, List.of());
        }
        Terrain terrain = draft.village.terrain();
        Point end = draft.village
                .cellars()
                .stairIn(murder.scene().id())
                .filter(stair -> murder.isByTunnel())
                .map(Cellars.Stair::head)
                .orElse(weapon);
        List<Point> walk = terrain.paths().to(end, body).walk(body, terrain::dislike);
        List<Point> prints = new ArrayList<>();
        for (int step = 1; step < walk.size() - 1; step += 2) {
            if (terrain.at(walk.get(step)) != Tile.DOOR) {
                prints.add(walk.get(step));
            }
        }
        return new Mystery.Marks(body, prints);
    }

    /** What plaster would show, and what the killer would leave by moving the weapon. No proof needs them, and they come last in a case's list. */
    List<Clue> extras() {
        List<Clue> extras = new ArrayList<>();
        Lists.first(
                        List.of(Trait.NAILED_BOOTS, Trait.LIMP, Trait.TALL),
                        trait -> draft.killer.has(trait) && !Lists.any(draft.traces, trace -> trace.trait() == trait))
                .ifPresent(trait ->
                        extras.add(new Clue(new Finding.Trace(trait, null), new Source.Plaster(), false, "", "")));
        dice.pickAny(
                        draft.waysides,
                        place -> !murder.isByTunnel()
                                && draft.village.quartersBetween(
                                                place.id(), murder.hide().id())
                                        == 1)
                .ifPresent(place -> {
                    extras.add(new Clue(
                            new Finding.Trail(Finding.Trail.Kind.FRESH, place.id()),
                            new Source.Later(weapon),
                            false,
                            "",
                            ""));
                    extras.add(new Clue(
                            new Finding.WeaponFound(murder.weapon().thing(), place.id(), true, false),
                            new Source.Later(dice.pick(place.seats())),
                            false,
                            "",
                            ""));
                });
        return extras;
    }

    private void stopWatch(Span window, boolean heard) {
        boolean reset = draft.premise.has(Technique.RESET_WATCH);
        if (!reset && (window.length() == 1 || !dice.percent(heard ? 15 : 90))) {
            return;
        }
        int quarter = murder.quarter();
        if (reset) {
            List<Integer> others = dice.shuffled(IntStream.rangeClosed(window.from(), window.to())
                    .filter(each -> each != murder.quarter())
                    .boxed()
                    .toList());
            // The killer sets it to a time for which there is a witness.
            quarter = Lists.least(
                    others,
                    each -> (draft.isEmpty(draft.of(draft.killer).at(each), Quarters.of(each), draft.killer.id())
                                    ? 100
                                    : 0)
                            - Math.abs(each - murder.quarter()));
        }
        clues.add(Clue.found(new Finding.StoppedWatch(quarter), body));
        doctor(new Finding.Examined(Finding.StoppedWatch.WATCH, reset), Prompt.PARTICULAR);
    }

    private void doctor(Finding finding, Prompt prompt) {
        clues.add(Clue.told(finding, draft.village.doctor().id(), prompt, false));
    }
}
