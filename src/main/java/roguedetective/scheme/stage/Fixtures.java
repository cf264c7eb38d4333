package roguedetective.scheme.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.casefile.Exhibit;
import roguedetective.content.Node;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evening.sense.Percept;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.scheme.stock.Prop;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.Sketch;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;

/** Sets out the things that the entries speak of where they are kept, and innocent things all round them. */
final class Fixtures {
    /** Where someone was struck who lived to walk home. */
    static final Thing TRAMPLED = new Thing("trampled ground");

    private static final int OF_EACH_SHAPE = 2;
    private static final int AT_THE_SCENE = 2;
    private static final int ELSEWHERE = 55;

    /** Where a thing is kept, and how it is drawn. */
    private record Berth(PlaceId place, Exhibit.Outline shape, boolean indoors) {}

    final List<Exhibit> all = new ArrayList<>();
    private final Sketch sketch;
    private final Spots spots;
    private final Slots common;
    private final Dice dice;

    Fixtures(Sketch sketch, Spots spots, Slots common, Dice dice) {
        this.sketch = sketch;
        this.spots = spots;
        this.common = common;
        this.dice = dice;
    }

    /** Whatever has a look of its own or shows an entry: where it is kept, or else with the body. */
    void ofTheCase(List<Percept> percepts, Point body, Phrases words) {
        Map<Thing, Berth> berths = berths();
        for (Thing thing : percepts.stream()
                .flatMap(percept -> Claim.both(percept.claim().things(), percept.lookAt()).stream())
                .distinct()
                .toList()) {
            Optional<Prop> prop =
                    sketch.props.of(thing).filter(each -> each.thing().equals(thing));
            String look = prop.filter(each -> each.has("look"))
                    .map(each -> common.fill(each.lines().text("look")))
                    .orElse(thing.equals(TRAMPLED) ? words.say("trampled", dice, new Slots()) : "");
            Berth berth = berths.get(thing);
            if (look.isEmpty()
                    && !Lists.any(percepts, percept -> percept.lookAt().contains(thing))) {
                continue;
            }
            if (berth == null) {
                all.add(new Exhibit(thing, body, sketch.found, Optional.empty(), look, 0));
                continue;
            }
            boolean clock = berth.shape == Exhibit.Outline.CLOCK;
            Place place = sketch.village.place(berth.place);
            all.add(new Exhibit(
                    thing,
                    spots.any(berth.shape, place, berth.indoors && !place.isOutdoors()),
                    place.id(),
                    Optional.of(berth.shape),
                    clock ? look + " " + words.say("shows", Slots.of("time", Exhibit.HANDS)) : look,
                    clock ? slow(percepts) : 0));
        }
    }

    private int slow(List<Percept> percepts) {
        return percepts.stream()
                .flatMap(percept -> percept.claim().things().stream())
                .flatMap(thing -> sketch.props.of(thing).stream())
                .filter(prop -> prop.has("slow"))
                .map(prop -> prop.lines().get("slow").number(-30, 30))
                .findFirst()
                .orElse(0);
    }

    private Map<Thing, Berth> berths() {
        Map<Thing, Berth> berths = new HashMap<>();
        EventLog log = sketch.log;
        log.all(Happening.Fetched.class)
                .forEach(taken -> berths.put(
                        taken.thing(),
                        new Berth(
                                taken.place(),
                                sketch.props.on(Props.Shelf.CONVEYANCES).contains(prop(taken.thing()))
                                        ? Exhibit.Outline.CART
                                        : Exhibit.Outline.ODDMENT,
                                false)));
        log.all(Happening.Watchful.class)
                .forEach(guard -> berths.put(guard.animal(), new Berth(guard.place(), Exhibit.Outline.ANIMAL, false)));
        log.all(Happening.Tried.class)
                .forEach(tried -> berths.put(tried.token(), new Berth(sketch.found, Exhibit.Outline.ODDMENT, true)));
        log.all(Happening.Counted.class)
                .forEach(way -> berths.put(
                        way.counter(),
                        sketch.village.place(way.place()).isOutdoors()
                                        || sketch.kind(way.place()).equals("villa")
                                ? new Berth(way.place(), Exhibit.Outline.GATE, false)
                                : new Berth(way.place(), Exhibit.Outline.ODDMENT, true)));
        log.all(Happening.Dirty.class)
                .forEach(dirt -> berths.put(dirt.stain(), new Berth(dirt.place(), Exhibit.Outline.PATCH, true)));
        log.all(Happening.Hosted.class)
                .forEach(call -> berths.put(call.clock(), new Berth(call.place(), Exhibit.Outline.CLOCK, true)));
        Lists.where(log.all(Happening.Appeared.class), seen -> seen.part() == Part.FIGURE)
                .forEach(seen -> berths.put(
                        seen.prop(),
                        new Berth(sketch.village.person(seen.takenFor()).home(), Exhibit.Outline.COAT, true)));
        sketch.backdrop
                .sign()
                .filter(sign -> !sketch.backdrop.hasWalkingSign())
                .ifPresent(sign -> berths.put(
                        sign.thing(), new Berth(sketch.village.victim().home(), Exhibit.Outline.ODDMENT, true)));
        log.all(Happening.Barred.class)
                .forEach(road -> sketch.tale
                        .device()
                        .filter(way -> way.doubts(Assumption.ROAD))
                        .ifPresent(way -> berths.put(way.thing(), new Berth(road.place(), shape(way.lines()), false))));
        for (Happening.Disturbed upset : Lists.where(
                log.all(Happening.Disturbed.class), each -> prop(each.thing()).has("shape"))) {
            Prop prop = prop(upset.thing());
            berths.put(
                    upset.thing(),
                    new Berth(
                            upset.place(),
                            shape(prop.lines()),
                            prop.is("indoors_at") || (upset.place().equals(sketch.found) && !prop.is("outside"))));
        }
        berths.put(TRAMPLED, new Berth(log.death().stand(), Exhibit.Outline.PATCH, false));
        berths.remove(sketch.backdrop.weapon().thing());
        return berths;
    }

    /** Some of each shape that the case has, some at the scene, and one here and there. */
    void innocent(List<Node> rows) {
        List<Node> left = dice.shuffled(rows);
        List<Place> places = dice.shuffled(sketch.village.places());
        for (Exhibit.Outline shape : all.stream()
                .flatMap(exhibit -> exhibit.shape().stream())
                .distinct()
                .toList()) {
            int wanted = OF_EACH_SHAPE;
            for (Place place : dice.shuffled(places)) {
                wanted -= wanted > 0 && put(left, place, row -> shape(row) == shape) ? 1 : 0;
            }
        }
        for (Place place : places) {
            for (int wanted = place.id().equals(sketch.found) ? AT_THE_SCENE : dice.percent(ELSEWHERE) ? 1 : 0;
                    wanted > 0;
                    wanted--) {
                put(left, place, any -> true);
            }
        }
    }

    private boolean put(List<Node> left, Place place, Predicate<Node> fits) {
        String kind = sketch.kind(place.id());
        for (Node row : left) {
            Optional<Point> spot = row.texts("for").contains(kind) && fits.test(row)
                    ? spots.apt(shape(row), place, row.flag("indoors_at") && !place.isOutdoors())
                    : Optional.empty();
            if (spot.isPresent()) {
                add(row, spot.get(), place);
                left.remove(row);
                return true;
            }
        }
        return false;
    }

    Thing add(Node row, Point at, Place place) {
        Thing thing = new Thing(row.text("thing"));
        all.add(new Exhibit(
                thing,
                at,
                place.id(),
                Optional.of(shape(row)),
                Slots.of("time", Exhibit.HANDS).fill(dice.pick(row.texts("look"))),
                row.has("slow") ? row.get("slow").number(-30, 30) : 0));
        return thing;
    }

    private Prop prop(Thing thing) {
        return sketch.props.of(thing).orElseThrow();
    }

    static Exhibit.Outline shape(Node row) {
        return row.get("shape").choice(Exhibit.Outline.class);
    }
}
