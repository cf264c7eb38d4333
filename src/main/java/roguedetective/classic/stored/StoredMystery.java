package roguedetective.classic.stored;

import java.util.List;
import roguedetective.casefile.Rank;
import roguedetective.casefile.stored.Misfit;
import roguedetective.casefile.stored.StoredVillage;
import roguedetective.casefile.truth.Clue;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.classic.truth.Mystery;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** A whole classic case, as it is stored. */
public record StoredMystery(
        String seed,
        Rank rank,
        int edition,
        int inquestHour,
        StoredVillage village,
        Crime crime,
        List<List<PlaceId>> evening,
        List<StoredClue> clues,
        List<StoredFact> lies,
        Marks marks,
        List<String> story,
        List<String> secrets) {
    record Crime(
            String plot,
            PersonId killer,
            int quarter,
            PlaceId scene,
            PlaceId bodyFound,
            Thing weapon,
            String motive,
            boolean byTunnel) {}

    record StoredClue(StoredFact fact, StoredSource source, boolean heldBack, String note, String words) {}

    record Marks(Point body, List<Point> prints) {}

    public static StoredMystery of(Mystery mystery) {
        Mystery.Crime done = mystery.crime();
        return new StoredMystery(
                mystery.seed(),
                mystery.rank(),
                mystery.edition(),
                mystery.inquestHour(),
                StoredVillage.of(mystery.village()),
                new Crime(
                        done.plot(),
                        done.killer(),
                        done.quarter(),
                        done.scene(),
                        done.bodyFound(),
                        done.weapon(),
                        done.motive(),
                        done.byTunnel()),
                mystery.evening(),
                Lists.map(
                        mystery.clues(),
                        clue -> new StoredClue(
                                FactTable.stored(clue.fact()),
                                StoredSource.of(clue.source()),
                                clue.heldBack(),
                                clue.note(),
                                clue.words())),
                Lists.map(mystery.lies(), FactTable::stored),
                new Marks(mystery.marks().body(), mystery.marks().prints()),
                mystery.story(),
                mystery.secrets());
    }

    public Mystery mystery() {
        List<Testimony> told = Noted.only(Lists.map(lies, StoredFact::fact), Testimony.class);
        Misfit.unless(told.size() == lies.size(), "lies", "only testimony can be a lie");
        return new Mystery(
                seed,
                rank,
                edition,
                inquestHour,
                village.village(),
                new Mystery.Crime(
                        crime.plot,
                        crime.killer,
                        crime.quarter,
                        crime.scene,
                        crime.bodyFound,
                        crime.weapon,
                        crime.motive,
                        crime.byTunnel),
                evening,
                Lists.map(
                        clues,
                        clue -> new Clue(clue.fact.fact(), clue.source.source(), clue.heldBack, clue.note, clue.words)),
                told,
                new Mystery.Marks(marks.body, marks.prints),
                story,
                secrets);
    }
}
