package roguedetective.scheme.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.Tread;
import roguedetective.casefile.truth.Stage;
import roguedetective.content.Node;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evening.sense.Percept;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Traces;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.scheme.stock.Sketch;
import roguedetective.village.Person;
import roguedetective.village.Place;

/** Lays the marks that last evening left on the ground, and some that anyone's day might have. */
record Tracks(Sketch sketch, Fixtures fixtures, Spots spots, Paths paths, Dice dice) {
    private static final int SHORTEST = 20;
    private static final int LONGEST = 50;
    private static final int LIARS = 2;

    /** If the theory could be undone by wheels or by drops, there are some at the scene, whether or not it is. */
    List<Stage.Track> lay(List<Percept> percepts, List<Node> innocent, Phrases words) {
        List<Stage.Track> tracks = new ArrayList<>();
        Point scene = sketch.backdrop.found().front();
        for (Percept percept : percepts) {
            Claim claim = percept.claim();
            if (claim instanceof Traces.Soils soils
                    && !soils.place().equals(sketch.found)
                    && !percept.lookAt().isEmpty()) {
                // Whoever picked it up is lost among the rest, where everyone went.
                Place venue = sketch.village.place(sketch.backdrop.gathering().place());
                Point crowd = (venue.id().equals(soils.place()) ? sketch.village.placeOfKind("inn") : venue).front();
                tracks.add(to(
                        soils.stain(),
                        crowd,
                        sketch.props.of(soils.stain()).orElseThrow().lines().text("print"),
                        Tread.FEET));
            } else if (claim instanceof Traces.Used used && used.part() == Part.CARRIER) {
                tracks.add(to(used.thing(), scene, words.part("marks.wheels"), Tread.WHEELS));
            } else if (percept.lookAt().contains(Fixtures.TRAMPLED)) {
                tracks.add(to(Fixtures.TRAMPLED, scene, words.part("marks.drops"), Tread.DROPS));
            }
        }
        List<Node> rows = dice.shuffled(innocent);
        if (sketch.backdrop.lists(Assumption.UNMOVED)) {
            decoy(rows, Tread.WHEELS, scene, tracks);
        }
        if (sketch.backdrop.lists(Assumption.INSIDE) && sketch.backdrop.means() != Means.SHOT) {
            decoy(rows, Tread.DROPS, scene, tracks);
        }
        decoy(rows, Tread.FEET, sketch.village.placeOfKind("inn").front(), tracks);
        Place water = sketch.village.placeOfKind("water");
        spots.apt(Exhibit.Outline.BOAT, water, false)
                .filter(any -> dice.percent(50))
                .ifPresent(bank -> tracks.add(new Stage.Track(
                        words.part("marks.water"),
                        Tread.FEET,
                        walk(dice.pick(sketch.village.outdoors()).front(), bank),
                        Optional.empty())));
        tracks.removeIf(track -> track.cells().isEmpty());
        return tracks;
    }

    /** From a liar's door to where their secret took them. Guilt plays no part in whose. */
    List<Stage.Track> ofLiars(List<Stage.Outing> outings, Phrases words) {
        List<Stage.Track> tracks = new ArrayList<>();
        List<String> names = dice.shuffled(words.all("haunt.marks"));
        List<String> things = dice.shuffled(words.all("haunt.things"));
        int wanted = Math.min(dice.between(1, LIARS), Math.min(names.size(), things.size()));
        for (Stage.Outing outing : dice.shuffled(outings)) {
            Person liar = sketch.village.person(outing.who());
            Point door = sketch.village.place(liar.home()).front();
            if (tracks.size() < wanted
                    && outing.meets().isEmpty()
                    && !outing.place().equals(liar.home())
                    && door.stepsTo(outing.spot()) > SHORTEST / 2
                    && Lists.where(outings, other -> other.spot().equals(outing.spot()))
                                    .size()
                            == 1
                    && !Lists.any(fixtures.all, exhibit -> exhibit.at().equals(outing.spot()))) {
                Thing haunt = new Thing(things.get(tracks.size()));
                fixtures.all.add(new Exhibit(
                        haunt,
                        outing.spot(),
                        outing.place(),
                        Optional.of(Exhibit.Outline.PATCH),
                        words.say("haunt.look", dice, new Slots()),
                        0));
                tracks.add(to(haunt, door, names.get(tracks.size()), Tread.FEET));
            }
        }
        tracks.removeIf(track -> track.cells().isEmpty());
        return tracks;
    }

    private void decoy(List<Node> rows, Tread tread, Point from, List<Stage.Track> tracks) {
        Optional<Node> row = Lists.first(
                rows,
                each -> each.get("sort").choice(Tread.class) == tread
                        && !Lists.any(tracks, track -> track.name().equals(each.text("marks"))));
        Optional<Place> place = dice.pickAny(
                sketch.village.places(),
                each -> each.front().stepsTo(from) > SHORTEST && each.front().stepsTo(from) < LONGEST);
        if (row.isPresent() && place.isPresent()) {
            tracks.add(to(
                    fixtures.add(row.get(), spots.any(Fixtures.shape(row.get()), place.get(), false), place.get()),
                    from,
                    row.get().text("marks"),
                    tread));
        }
    }

    private Stage.Track to(Thing thing, Point from, String name, Tread tread) {
        Point end = Lists.first(fixtures.all, exhibit -> exhibit.thing().equals(thing))
                .orElseThrow()
                .at();
        return new Stage.Track(name, tread, walk(from, end), Optional.of(thing));
    }

    /** Each wavers in a way of its own, so that two on one road are not one line. */
    private List<Point> walk(Point from, Point to) {
        Dice waver = dice.fork();
        return Lists.where(
                paths.to(to, from)
                        .walk(
                                from,
                                point -> waver.below(3)
                                        + (sketch.village.terrain().at(point).isHard() ? 3 : 0)),
                point -> !point.equals(to));
    }
}
