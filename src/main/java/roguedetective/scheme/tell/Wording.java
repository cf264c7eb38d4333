package roguedetective.scheme.tell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import roguedetective.content.Assets;
import roguedetective.content.Node;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evening.Happening;
import roguedetective.evening.sense.Outlet;
import roguedetective.evening.sense.Percept;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.scheme.stock.Prop;
import roguedetective.scheme.stock.Sketch;
import roguedetective.village.PersonId;

/** Finds the most particular words for a claim: the heart's, a prop's, the speaker's own, or else those for any claim of the kind. */
final class Wording {
    /** The claims that people tell by landmarks. The rest turn on somebody's having looked at a watch. */
    private static final Set<String> LOOSE = Set.of(
            "story",
            "seen",
            "missed",
            "admission",
            "passed",
            "tasted",
            "hidden",
            "eyed",
            "eyed.amiss",
            "sampled",
            "quiet",
            "marked",
            "vouched",
            "watched");

    private final Sketch sketch;
    private final Assets assets;
    private final Landmarks landmarks;
    private final HeartLines heart;
    private final Node entries;
    private final Phrases phrases;
    private final Dice dice;

    /** How far each list of wordings has got, so that none comes twice until all have. */
    private final Map<String, Integer> turns = new HashMap<>();

    private final Map<List<Object>, String> excuses = new HashMap<>();

    Wording(Sketch sketch, Assets assets, Dice dice) {
        this.sketch = sketch;
        this.dice = dice;
        this.assets = assets;
        landmarks = new Landmarks(sketch, assets);
        heart = new HeartLines(sketch.history, assets.phrases("cases/entries"));
        entries = assets.file("cases/entries");
        phrases = assets.phrases("cases/entries");
    }

    String note(Evidence evidence) {
        return heart.note(evidence.claim(), slots(evidence, false)).orElseGet(() -> stockNote(evidence));
    }

    /** Whether its words leave the exact times to its note. */
    static boolean isLoose(Evidence evidence) {
        return LOOSE.contains(evidence.key())
                && evidence.speaker().isPresent()
                && (evidence.when().isPresent() || evidence.matter() == Matter.ACCOUNT);
    }

    private String stockNote(Evidence evidence) {
        String note = slots(evidence, false)
                .fill(lines(evidence.claim()).texts(key(evidence)).get(0));
        return evidence.claim() instanceof Upset.Amiss amiss
                ? note + " "
                        + slots(evidence, false)
                                .fill(entries.text("amiss.blame")
                                        + (amiss.times().isPresent()
                                                ? " " + lines(amiss).text("blamed")
                                                : ""))
                : note;
    }

    String words(Percept percept) {
        return heart.words(percept.claim(), slots(percept.evidence(), true)).orElseGet(() -> stockWords(percept));
    }

    private String stockWords(Percept percept) {
        // On the map a place out of doors can be walked into from any side.
        boolean open = percept.claim() instanceof Whereabouts.Callers callers
                && sketch.village.place(callers.place()).isOutdoors();
        return statement(percept) + (open ? " " + next(entries.texts("callers.outdoors")) : "");
    }

    private String statement(Percept percept) {
        Evidence evidence = percept.evidence();
        Node lines = lines(evidence.claim());
        if (percept.outlet().isOnTheMap() && lines.has(evidence.key() + ".seen")) {
            return seen(evidence, lines);
        }
        if (percept.outlet() == Outlet.SIGHT && evidence.claim() instanceof Whereabouts.Callers) {
            return common().and("text", slots(evidence, true).fill(next(lines.texts("callers.said"))))
                    .fill(next(entries.texts("passerby")));
        }
        // It takes a reason to have kept back the time of something that everyone heard.
        if (percept.heldBack() && lines.flag("nightly") && evidence.claim() instanceof Timing.Happened) {
            return slots(evidence, true).fill(next(entries.texts("happened.withheld")));
        }
        if (percept.heldBack() && evidence.key().equals("passed")) {
            return slots(evidence, true).fill(next(entries.texts("passed.withheld")));
        }
        boolean sworn = evidence.matter() == Matter.ACCOUNT
                && !sketch.log.sworn(evidence.speaker().orElseThrow()).isEmpty();
        String key = key(evidence) + (sworn ? ".sworn" : ".said");
        Optional<List<String>> own = evidence.speaker()
                .map(speaker -> assets.manner(sketch.village.person(speaker).voice()))
                .filter(manner -> lines.equals(entries) && manner.has(sworn ? key : evidence.key()))
                .map(manner -> manner.all(sworn ? key : evidence.key()));
        if (own.isPresent()) {
            return slots(evidence, true).fill(next(own.get()));
        }
        // What is found has a narrator's words, which will not do for the constable.
        String words = lines.has(key) && !(percept.isTold() && evidence.claim() instanceof Traces.Taints)
                ? slots(evidence, evidence.speaker().isPresent()).fill(next(lines.texts(key)))
                : note(evidence);
        if (evidence.claim() instanceof Upset.Amiss amiss) {
            String blame = (percept.isTold() ? "amiss.told" : "amiss.found")
                    + (amiss.times().isPresent() ? ".timed" : "");
            Slots slots = slots(evidence, true);
            return words + " "
                    + slots.and("text", amiss.times().isPresent() ? slots.fill(next(lines.texts("blamed.said"))) : "")
                            .fill(next(entries.texts(blame)));
        }
        String excuse = evidence.key() + ".afterthought";
        return percept.outlet() == Outlet.AFTERTHOUGHT && entries.has(excuse)
                ? next(entries.texts(excuse)) + " " + words
                : words;
    }

    /** What the detective sees, and whatever someone who is passing puts it down to. */
    private String seen(Evidence evidence, Node lines) {
        Slots slots = slots(evidence, true);
        String words = slots.fill(next(lines.texts(evidence.key() + ".seen")));
        if (evidence.claim() instanceof Upset.Amiss amiss) {
            return words + " "
                    + (amiss.times().isEmpty()
                            ? slots.fill(next(entries.texts("amiss.seen")))
                            : slots.and("text", slots.fill(next(lines.texts("blamed.said"))))
                                    .fill(next(entries.texts("passerby"))));
        }
        return words;
    }

    /** The dead are spoken of in another tense, and what is usually one person's may have words for two. */
    private String key(Evidence evidence) {
        String particular = evidence.key()
                + (evidence.about().equals(List.of(sketch.victim))
                        ? ".late"
                        : evidence.about().size() > 1 ? ".shared" : "");
        return lines(evidence.claim()).has(particular) ? particular : evidence.key();
    }

    String next(List<String> wordings) {
        int turn =
                turns.compute(wordings.get(0), (first, last) -> last == null ? dice.below(wordings.size()) : last + 1);
        return wordings.get(turn % wordings.size());
    }

    private Node lines(Claim claim) {

        // What shows a knack may have its own way of doing so.
        List<Thing> things = claim instanceof Ways.Shows shows ? List.of(shows.prop(), shows.knack()) : claim.things();
        return things.stream()
                .flatMap(thing -> sketch.props.of(thing).stream())
                .map(Prop::lines)
                .filter(lines -> lines.has(claim.key()))
                .findFirst()
                .orElse(entries);
    }

    Diction noted() {
        return new Diction(sketch, phrases, landmarks, false, Optional.empty());
    }

    /** The victim, the weapon and whatever the theory names, which any wording may name. */
    Slots common() {
        Thing weapon = sketch.backdrop.weapon().thing();
        Slots slots = Slots.of("victim", noted().person(sketch.victim))
                .and("second", noted().person(sketch.history.second()))
                .and("weapon", weapon)
                .and("drink", weapon)
                .and(heart.writings());
        for (String key : List.of("gore", "hurt")) {
            slots.and(
                    key, slots.fillPart(entries.text(sketch.backdrop.means() == Means.POISON ? key + ".poison" : key)));
        }
        sketch.log.all(Happening.Hosted.class).forEach(call -> slots.and("clock", call.clock()));
        Lists.where(sketch.log.all(Happening.Appeared.class), seen -> seen.part() != Part.SIGN)
                .forEach(seen -> slots.and(seen.part() == Part.FIGURE ? "coat" : "sound", seen.prop())
                        .and(seen.part() == Part.FIGURE ? "wearer" : "player", noted().person(seen.takenFor())));
        return slots;
    }

    /** Every slot that a wording of this may use. */
    Slots slots(Evidence evidence, boolean spoken) {
        Diction diction = new Diction(sketch, phrases, landmarks, spoken, evidence.speaker());
        Claim claim = evidence.claim();
        Slots slots = common();
        evidence.speaker().ifPresent(witness -> slots.and("witness", diction.person(witness)));
        Lists.first(claim.about(), any -> true)
                .ifPresent(who -> slots.and("who", diction.person(who)).and("people", diction.people(claim.about())));
        claim.places().forEach(place -> slots.and("place", sketch.village.place(place)));
        evidence.object().ifPresent(thing -> slots.and("thing", thing).and("name", thing.name()));
        claim.times()
                .ifPresent(span -> slots.and("when", diction.when(span))
                        .and("time", diction.time(span.from()))
                        .and("from", diction.time(span.from()))
                        .and("to", diction.time(span.to())));
        if (claim instanceof Claim.Momentary timed) {
            slots.and("when", diction.when(timed.moment()));
        }
        if (spoken && isLoose(evidence)) {
            claim.times()
                    .ifPresent(span ->
                            slots.and("when", landmarks.when(span, Lists.first(claim.places(), any -> true))));
        }
        return slots.and(claim.slots(diction));
    }

    /** Why someone had handled a thing, by the lines of its stain or its own. It is the same each time that it is told. */
    String excuse(PersonId who, Thing cause, Thing handled) {
        return excuses.computeIfAbsent(
                List.of(who, cause),
                key -> common().and("thing", handled)
                        .fillPart(next(
                                sketch.props.of(cause).orElseThrow().lines().texts("innocent"))));
    }

    HeartLines heart() {
        return heart;
    }
}
