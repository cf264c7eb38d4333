package roguedetective.classic.generator;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Clue;
import roguedetective.classic.fact.Bearing;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.classic.fact.Testimony;
import roguedetective.classic.table.RankTable;
import roguedetective.classic.table.Tables;
import roguedetective.classic.technique.Technique;
import roguedetective.classic.truth.Mystery;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Guest;
import roguedetective.village.Village;
import roguedetective.village.build.VillageMaker;

/** Deals cases: plays out evenings in one village until one meets the standards of its rank. */
public final class Generator {
    /** Goes up whenever a seed would give a different case. */
    public static final int EDITION = 1;

    private static final int DRAFTS_PER_PREMISE = 25;
    private static final int PREMISES_PER_TWIST = 6;
    private static final int PREMISES_PER_VILLAGE = 120;
    private static final int VILLAGES = 8;
    private static final int REPAIRS = 4;

    private final Assets assets;
    private final List<Guest> cast;

    public Generator(Assets assets, List<Guest> cast) {
        this.assets = assets;
        this.cast = List.copyOf(cast);
    }

    public Mystery deal(String seed, Rank rank) {
        return deal(seed, rank, RankTable.of(rank).suspects());
    }

    /** With a number of suspects other than the rank's, for measuring how the game scales. */
    public Mystery deal(String seed, Rank rank, int suspects) {
        Dice dice = Dice.of(English.key(rank) + " " + seed);
        Tables tables = Tables.of(assets);
        for (int villages = 0; villages < VILLAGES; villages++) {
            Village village = VillageMaker.generate(assets, suspects, cast, dice.fork());
            Night night = new Night(village);
            Set<Technique> twists = Set.of();
            for (int premises = 0; premises < PREMISES_PER_VILLAGE; premises++) {
                // A twist gets several killers and plots before it is given up, or the hard twists would be rare.
                twists = premises % PREMISES_PER_TWIST == 0 ? Premise.drawTwists(rank, dice) : twists;
                Premise premise = Premise.draw(rank, twists, village, tables, dice);
                for (int drafts = 0; drafts < DRAFTS_PER_PREMISE; drafts++) {
                    Optional<Mystery> mystery = Murder.plan(premise, village, night, tables, dice)
                            .flatMap(murder -> attempt(seed, new Draft(village, night, tables, premise, murder, dice)));
                    if (mystery.isPresent()) {
                        return mystery.get();
                    }
                }
            }
        }
        throw new BadInput("No fair case can be made from these assets. Give plots, weapons and secrets more choices.");
    }

    private Optional<Mystery> attempt(String seed, Draft draft) {
        Routines routines = new Routines(draft);
        Killing killing = new Killing(draft);
        Acceptance acceptance = new Acceptance(draft);
        routines.openGatherings();
        CrimeScene.leaveTraces(draft);
        if (!killing.plan() || !new Rivals(draft).plan()) {
            return Optional.empty();
        }
        routines.fill();
        if (draft.premise.rank().isAtLeast(Rank.INSPECTOR)) {
            new Loyalties(draft).addHonestCouple();
        }
        Repairs repairs = new Repairs(draft);
        for (int round = 0; round <= REPAIRS && acceptance.isUndisturbed() && killing.planSecondStory(); round++) {
            Statements statements = Statements.of(draft);
            List<Clue> clues = statements.withoutEchoes();
            clues.addAll(repairs.droppedThings());
            List<Testimony> unbroken = Discovery.of(Discovery.forthcoming(clues), statements.lies(), draft.village)
                    .unbroken();
            if (unbroken.isEmpty()) {
                CrimeScene scene = new CrimeScene(draft);
                clues.addAll(
                        0,
                        scene.clues(Lists.any(
                                clues, clue -> ClassicFact.of(clue.fact()).bearing() == Bearing.NOISE)));
                clues.addAll(Circumstances.of(draft));
                return acceptance.areMetBy(clues)
                        ? Optional.of(finish(seed, draft, scene, clues, statements.lies()))
                        : Optional.empty();
            }
            if (!repairs.expose(unbroken.get(0))) {
                break;
            }
        }
        return Optional.empty();
    }

    private Mystery finish(String seed, Draft draft, CrimeScene scene, List<Clue> clues, List<Testimony> lies) {
        Murder murder = draft.murder;
        Rank rank = draft.premise.rank();
        Mystery.Crime crime = new Mystery.Crime(
                draft.premise.plot().id(),
                draft.killer.id(),
                murder.quarter(),
                murder.scene().id(),
                murder.body().id(),
                murder.weapon().thing(),
                Objects.requireNonNull(draft.grudges.get(draft.killer.id())).name(),
                murder.isByTunnel());
        clues.addAll(scene.extras());
        Denouement denouement = new Denouement(draft, assets);
        return new Mystery(
                seed,
                rank,
                EDITION,
                RankTable.of(rank).inquestHour(),
                draft.village,
                crime,
                draft.evening(),
                Lists.map(clues, new ClueWriter(draft, assets)::write),
                lies,
                scene.marks(),
                denouement.story(),
                denouement.secrets());
    }
}
