package roguedetective.scheme.stored;

import java.util.Set;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.stored.Misfit;
import roguedetective.casefile.stored.VillageCheck;
import roguedetective.casefile.truth.Stage;
import roguedetective.grid.Cells;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.ShortCut;
import roguedetective.village.Village;

/** Holds what a stranger's case puts on the map to what play takes for granted of it. */
record StageCheck(Stage stage, Village village, Cells walkable) {
    private static final int MOST_MINUTES = 600;

    void run() {
        Misfit.unless(
                !Lists.any(
                        stage.exhibits(),
                        exhibit -> !Lists.any(Rect.around(exhibit.at(), 1, 1).points(), this::isOpen)
                                || Math.abs(exhibit.slow()) > MOST_MINUTES),
                "stage.exhibits",
                "one cannot be walked to, or is a clock more than ten hours out");
        Misfit.unless(
                Set.copyOf(Lists.map(stage.exhibits(), Exhibit::thing)).size()
                        == stage.exhibits().size(),
                "stage.exhibits",
                "two have the same name");
        for (Stage.Track track : stage.tracks()) {
            VillageCheck.name(track.name(), "stage.tracks");
            Misfit.unless(
                    !track.cells().isEmpty()
                            && track.cells().stream().allMatch(this::isOpen)
                            && track.end()
                                    .filter(end -> stage.exhibit(end).isEmpty())
                                    .isEmpty(),
                    "stage.tracks",
                    "each must run where one can walk, to an exhibit or to nothing");
        }
        Misfit.unless(
                Set.copyOf(Lists.map(stage.tracks(), Stage.Track::name)).size()
                        == stage.tracks().size(),
                "stage.tracks",
                "two have the same name");
        for (ShortCut cut : stage.shortCuts()) {
            VillageCheck.name(cut.name(), "stage.shortCuts");
            Misfit.unless(
                    isOpen(cut.one()) && isOpen(cut.other()) && !cut.one().equals(cut.other()),
                    "stage.shortCuts",
                    "each needs two ends that can be walked to");
        }
        for (Stage.Outing outing : stage.outings()) {
            Misfit.unless(
                    isOpen(outing.spot())
                            && village.person(outing.who()).isSuspect()
                            && outing.meets()
                                    .filter(other -> other.equals(outing.who())
                                            || !village.person(other).isSuspect())
                                    .isEmpty(),
                    "stage.outings",
                    "each must be a suspect's, to a spot that can be walked to, and alone or with another suspect");
        }
    }

    private boolean isOpen(Point point) {
        return walkable.test(point.x(), point.y());
    }
}
