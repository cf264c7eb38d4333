package roguedetective.classic;

import java.util.List;
import roguedetective.casefile.Rank;
import roguedetective.casefile.Rulebook;
import roguedetective.casefile.stored.Bounds;
import roguedetective.casefile.stored.Document;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Dealer;
import roguedetective.casefile.truth.Truth;
import roguedetective.classic.advice.ClassicHandbook;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.generator.Generator;
import roguedetective.classic.report.ClassicOriginal;
import roguedetective.classic.stored.MysteryCheck;
import roguedetective.classic.stored.StoredMystery;
import roguedetective.classic.table.RankTable;
import roguedetective.classic.table.Tables;
import roguedetective.classic.truth.ClassicJudge;
import roguedetective.classic.truth.Mystery;
import roguedetective.content.Assets;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.village.Guest;

/** Deals classic cases, and is all of them that the rest of the game sees. */
public final class ClassicDealer implements Dealer {
    private final Assets assets;
    private final Generator generator;

    public ClassicDealer(Assets assets, List<Guest> cast) {
        this.assets = assets;
        generator = new Generator(assets, cast);
    }

    /** Throws if a table has a wrong value. */
    public static void check(Assets assets) {
        Tables.of(assets);
    }

    @Override
    public String name() {
        return "classic";
    }

    @Override
    public int edition() {
        return Generator.EDITION;
    }

    @Override
    public Rulebook rulebook() {
        return ClassicHandbook.rulebook(assets);
    }

    @Override
    public int suspects(Rank rank) {
        return RankTable.of(rank).suspects();
    }

    @Override
    public double allowance(Rank rank) {
        return RankTable.of(rank).allowance();
    }

    @Override
    public CaseFile deal(String seed, Rank rank, int suspects) {
        return file(generator.deal(seed, rank, suspects));
    }

    @Override
    public CaseFile restore(Document stored) {
        return file(stored.as(StoredMystery.class).mystery());
    }

    @Override
    public CaseFile admit(Document stored) {
        StoredMystery read = stored.as(StoredMystery.class);
        stored.check(StoredMystery.class, new Bounds(read.village(), ClassicHours.EVENING));
        Mystery mystery = read.mystery();
        new MysteryCheck(mystery).run();
        return file(mystery);
    }

    public CaseFile file(Mystery mystery) {
        Mystery.Crime crime = mystery.crime();
        Quarters underground =
                crime.byTunnel() ? new Span(crime.quarter() - 1, crime.quarter()).quarters() : Quarters.NONE;
        return new CaseFile(
                mystery.brief(),
                mystery.clues(),
                List.copyOf(mystery.lies()),
                mystery.marks().prints(),
                new Truth(crime.killer(), crime.scene(), crime.quarter(), mystery.evening(), underground, List.of()),
                new ClassicHandbook(mystery.brief(), assets),
                new ClassicJudge(mystery, assets),
                new ClassicOriginal(name(), mystery, assets));
    }
}
