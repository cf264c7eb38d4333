package roguedetective.classic.stored;

import java.util.List;
import roguedetective.casefile.stored.Bounds;
import roguedetective.casefile.stored.Misfit;
import roguedetective.casefile.stored.VillageCheck;
import roguedetective.casefile.truth.Clue;
import roguedetective.classic.fact.Bearing;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.classic.table.RankTable;
import roguedetective.classic.truth.Mystery;
import roguedetective.content.English;
import roguedetective.grid.Cells;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** Holds a stranger's case to all that the solver, the court and the ending take for granted. Its values must be in {@link Bounds} already. */
public final class MysteryCheck {
    private static final int LATEST_INQUEST = 4 * 24;

    private final Mystery mystery;
    private final Village village;

    public MysteryCheck(Mystery mystery) {
        this.mystery = mystery;
        village = mystery.village();
    }

    /** Throws {@link Misfit} for the first fault. */
    public void run() {
        Cells walkable = village();
        int earliest = RankTable.of(mystery.rank()).inquestHour();
        Misfit.unless(
                mystery.inquestHour() >= earliest && mystery.inquestHour() <= LATEST_INQUEST,
                "inquestHour",
                "at this rank it must be from " + earliest + " to " + LATEST_INQUEST);
        Misfit.unless(
                walkable.test(mystery.marks().body().x(), mystery.marks().body().y()),
                "marks.body",
                "it cannot be walked to");
        Misfit.unless(
                mystery.evening().size() == village.suspects().size() + 1
                        && mystery.evening().stream().allMatch(MysteryCheck::isWhole),
                "evening",
                "each suspect and the victim need a place for each of " + ClassicHours.QUARTERS + " quarter-hours");
        crime(mystery.crime());
        for (int i = 0; i < mystery.clues().size(); i++) {
            clue(i);
        }
        for (Testimony lie : mystery.lies()) {
            fact(lie, "lies");
            Misfit.unless(!lie.alibis().isEmpty(), "lies", "a lie must be a story or a sighting");
        }
        Misfit.unless(
                mystery.solver()
                        .prove(mystery.everyEntry())
                        .filter(proof -> proof.accusation()
                                .accused()
                                .equals(mystery.crime().killer()))
                        .isPresent(),
                "clues",
                "they do not prove that the killer did it");
    }

    private Cells village() {
        try {
            return new VillageCheck(village).run();
        } catch (Misfit fault) {
            throw fault.under("village");
        }
    }

    private static boolean isWhole(List<PlaceId> path) {
        return path.size() == ClassicHours.QUARTERS;
    }

    private boolean areSuspects(List<PersonId> people) {
        return people.stream().allMatch(person -> village.person(person).isSuspect());
    }

    private void crime(Mystery.Crime crime) {
        Misfit.unless(areSuspects(List.of(crime.killer())), "crime.killer", "it must be a suspect");
        Misfit.unless(
                crime.quarter() > 0 && crime.quarter() < ClassicHours.QUARTERS - 1,
                "crime.quarter",
                "it must be from 1 to " + (ClassicHours.QUARTERS - 2));
        List<PlaceId> way =
                mystery.evening().get(crime.killer().index()).subList(crime.quarter() - 1, crime.quarter() + 2);
        Misfit.unless(way.get(1).equals(crime.scene()), "crime.scene", "the killer must be there at the time");
        Misfit.unless(
                !crime.byTunnel() || village.cellars().entrances().containsAll(way),
                "crime.byTunnel",
                "the killer must come from stairs, and go back to stairs");
    }

    private void clue(int index) {
        Clue clue = mystery.clues().get(index);
        String path = "clues[" + index + "]";
        fact(ClassicFact.of(clue.fact()), path);
        Misfit.unless(!clue.note().isBlank() && !clue.words().isBlank(), path, "it needs a note and words");
        Misfit.unless(!village.victim().id().equals(clue.speaker()), path, "the victim can tell nothing");
        Misfit.unless(
                clue.fact().speaker().isEmpty()
                        || clue.fact().speaker().equals(clue.source().teller()),
                path,
                "testimony must be told by its witness");
        Misfit.unless(!clue.heldBack() || clue.fact().speaker().isPresent(), path, "only testimony can be held back");
        Misfit.unless(
                index == 0
                        || !clue.source().isCertain()
                        || mystery.clues().get(index - 1).source().isCertain(),
                path,
                "what is found later or with plaster must come last");
    }

    private void fact(ClassicFact fact, String path) {
        List<ClassicFact> alone = List.of(fact);
        Misfit.unless(areSuspects(fact.speaker().stream().toList()), path, "a witness must be a suspect");
        boolean mayNameTheVictim = fact.bearing() == Bearing.LAST_SEEN
                || !Noted.only(alone, Testimony.NobodyElse.class).isEmpty();
        Misfit.unless(
                areSuspects(Lists.where(
                        fact.about(),
                        person -> !mayNameTheVictim
                                || !person.equals(village.victim().id()))),
                path,
                "it must be about suspects");
        Misfit.unless(
                fact.bearing() != Bearing.SIGHTING || !fact.about().isEmpty(), path, "a sighting must be of somebody");
        Misfit.unless(
                fact.when().stream().allMatch(span -> span.from() >= 0 && span.to() < ClassicHours.QUARTERS),
                path,
                "the time is outside the evening");
        Misfit.unless(
                Noted.only(alone, Testimony.Story.class).stream().allMatch(story -> isWhole(story.path())),
                path,
                "a story needs a place for each of " + ClassicHours.QUARTERS + " quarter-hours");
        Misfit.unless(
                Noted.only(alone, Finding.CauseOfDeath.class).stream()
                        .allMatch(cause -> Finding.CauseOfDeath.WAYS.contains(cause.way())),
                path,
                "the way must be " + English.or(Finding.CauseOfDeath.WAYS));
        fact.tag().ifPresent(tag -> VillageCheck.name(tag.name(), path));
    }
}
