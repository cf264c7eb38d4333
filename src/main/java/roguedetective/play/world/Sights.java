package roguedetective.play.world;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Source;
import roguedetective.casefile.truth.Stage;
import roguedetective.content.Slots;
import roguedetective.evidence.Thing;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.known.Fieldcraft;
import roguedetective.play.state.Fieldbook;
import roguedetective.play.values.Item;
import roguedetective.play.values.Spoor;
import roguedetective.play.values.Tip;
import roguedetective.play.values.Tryst;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.ShortCut;
import roguedetective.village.Vistas;

/** Lets through as much of what is on the map as the detective has come across, and keeps note of it. */
public final class Sights implements Fieldcraft {
    /** How far off, in columns, a thing can be made out, and a mark on the ground. */
    private static final int THINGS = 18;

    private static final int MARKS = 10;
    private static final Stage BARE = new Stage(List.of(), List.of(), List.of(), List.of());

    private final World world;
    private final Stage stage;
    private final Vistas vistas;

    Sights(World world) {
        this.world = world;
        stage = world.file.judge().stage().orElse(BARE);
        vistas = new Vistas(world.village);
    }

    public Stage stage() {
        return stage;
    }

    /** Notes whatever is in sight. Only what the detective has been sent after is remarked on. */
    public void takeIn() {
        for (Exhibit exhibit : thingsInSight()) {
            if (world.fieldbook.spotted.add(exhibit.thing())
                    && world.notebook.casebook().things().contains(exhibit.thing())) {
                world.tell.recount("spotted", Slots.of("thing", exhibit.thing()));
            }
        }
        for (Stage.Track track : stage.tracks()) {
            int furthest = track.cells().size() - 1;
            while (furthest >= 0 && !shows(track.cells().get(furthest))) {
                furthest--;
            }
            Optional<Fieldbook.Tracing> known = world.fieldbook.tracing(track.name());
            if (furthest > known.map(Fieldbook.Tracing::furthest).orElse(-1)) {
                world.fieldbook.trace(new Fieldbook.Tracing(
                        track.name(),
                        furthest,
                        false,
                        known.filter(Fieldbook.Tracing::finished).isPresent()));
            }
        }
    }

    /**
     * Whether a clue on the map can be made out yet. One that would give the trick away waits for the turn, unless the
     * detective has come at it honestly: by its trail, or by sighting along something that an entry speaks of.
     */
    public boolean isLegible(Clue clue) {
        Source source = clue.source();
        return !source.isLate()
                || !world.notebook.casebook().fallen().isEmpty()
                || Lists.any(
                        stage.tracks(),
                        track -> track.end().filter(source::isShownBy).isPresent() && isFollowed(track))
                || (source.isSeenFrom(world.file.brief().bodyFound())
                        && world.notebook
                                .casebook()
                                .things()
                                .containsAll(clue.fact().things()));
    }

    /** By hand or by the key, as far as its last few marks. */
    private boolean isFollowed(Stage.Track track) {
        int last = track.cells().size() - 1;
        while (last > 0 && !holds(track.cells().get(last))) {
            last--;
        }
        return world.fieldbook
                        .tracing(track.name())
                        .map(Fieldbook.Tracing::furthest)
                        .orElse(-1)
                >= last;
    }

    /** Whether a mark there would last. Under a lens it does even on stone. */
    public boolean holds(Point cell) {
        return !world.village.terrain().at(cell).isHard() || world.kit.bonus(Item.Bonus.LENS) > 0;
    }

    private boolean shows(Point cell) {
        return isWithin(cell, MARKS) && holds(cell) && world.eyes.sees(cell);
    }

    private boolean isWithin(Point cell, int columns) {
        return cell.apparentSquare(world.detective.at()) <= columns * columns;
    }

    @Override
    public boolean isOffered() {
        return world.hasFieldwork();
    }

    @Override
    public List<Exhibit> thingsInSight() {
        int range = THINGS + world.kit.bonus(Item.Bonus.SIGHT);
        List<Exhibit> seen = Lists.where(
                stage.exhibits(),
                exhibit ->
                        exhibit.shape().isPresent() && isWithin(exhibit.at(), range) && world.eyes.sees(exhibit.at()));
        if (seen.size() > 1) {
            seen.sort(Comparator.comparingInt(exhibit -> exhibit.at().apparentSquare(world.detective.at())));
        }
        return seen;
    }

    @Override
    public List<Exhibit> thingsFound() {
        List<Thing> mentioned = stage.exhibits().isEmpty()
                ? List.of()
                : world.notebook.casebook().things();
        return Lists.where(
                stage.exhibits(),
                exhibit ->
                        (exhibit.shape().isPresent() ? world.fieldbook.spotted : mentioned).contains(exhibit.thing()));
    }

    @Override
    public List<Spoor> trails() {
        List<Spoor> trails = new ArrayList<>();
        for (Fieldbook.Tracing tracing : world.fieldbook.tracings()) {
            track(tracing.name())
                    .filter(track -> tracing.furthest() >= 0
                            && tracing.furthest() < track.cells().size())
                    .ifPresent(track -> trails.add(new Spoor(
                            track.name(),
                            track.tread(),
                            Lists.where(track.cells(), this::shows),
                            track.cells().get(tracing.furthest()),
                            tracing.finished())));
        }
        return trails;
    }

    public Optional<Stage.Track> track(String name) {
        return Lists.first(stage.tracks(), track -> track.name().equals(name));
    }

    @Override
    public List<Tip> tips() {
        return Lists.where(world.fieldbook.tips, tip -> switch (tip.kind()) {
            case LOOK -> !world.notebook.hasLookedAt(tip.thing());
            case STAND -> !hasStoodAt(tip.place());
            case FOLLOW ->
                world.fieldbook
                                .tracing(tip.thing().name())
                                .filter(Fieldbook.Tracing::finished)
                                .isEmpty()
                        && track(tip.thing().name())
                                .flatMap(Stage.Track::end)
                                .filter(world.notebook::hasLookedAt)
                                .isEmpty();
        });
    }

    @Override
    public boolean hasStoodAt(PlaceId place) {
        return world.fieldbook.stoodAt.contains(place);
    }

    @Override
    public boolean knowsHabitsOf(PersonId person) {
        return !isOffered()
                || !world.village.person(person).isSuspect()
                || world.fieldbook.habitsKnown.contains(person);
    }

    @Override
    public List<ShortCut> shortCuts() {
        return Lists.where(
                stage.shortCuts(),
                cut -> cut.obstacle() != ShortCut.Obstacle.DARK
                        || Lists.any(
                                List.of(cut.one(), cut.other()), stairs -> world.eyes.hasSeen(stairs.x(), stairs.y())));
    }

    @Override
    public Optional<Tryst> tryst() {
        return world.intrigues.tryst();
    }

    @Override
    public boolean isCrouched() {
        return world.fieldbook.isCrouched();
    }

    @Override
    public boolean isCover(Point cell) {
        return Lists.any(
                Direction.ALL, way -> world.village.terrain().at(cell.plus(way)).isCover());
    }

    @Override
    public Vistas vistas() {
        return vistas;
    }
}
