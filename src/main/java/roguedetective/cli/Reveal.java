package roguedetective.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.deduction.Explanation;
import roguedetective.deduction.Proof;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Span;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.mystery.Clue;
import roguedetective.mystery.Mystery;
import roguedetective.mystery.Source;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** The truth of a case as JSON. The field names are a contract with scripts, so they are spelled out here and not borrowed from the save format. */
final class Reveal {
    private final Mystery mystery;
    private final Village village;

    private Reveal(Mystery mystery) {
        this.mystery = mystery;
        village = mystery.village();
    }

    static Map<String, Object> of(Mystery mystery, Assets assets) {
        return new Reveal(mystery).document(assets);
    }

    /** An object with its keys in the order given: key, value, key, value. */
    static Map<String, Object> object(Object... pairs) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            object.put((String) pairs[i], pairs[i + 1]);
        }
        return object;
    }

    private Map<String, Object> document(Assets assets) {
        Mystery.Crime crime = mystery.crime();
        Proof proof = mystery.solver().prove(mystery.everyEntry()).orElseThrow();
        Explanation explanation = new Explanation(village, assets);
        Map<String, Object> evening = new LinkedHashMap<>();
        for (int i = 0; i < mystery.evening().size(); i++) {
            evening.put(
                    village.people().get(i).name(), Lists.map(mystery.evening().get(i), this::name));
        }
        return object(
                "seed",
                mystery.seed(),
                "rank",
                English.key(mystery.rank()),
                "edition",
                mystery.edition(),
                "village",
                village.name(),
                "suspects",
                Lists.map(
                        village.suspects(),
                        person -> object(
                                "name",
                                person.name(),
                                "trade",
                                person.trade(),
                                "voice",
                                person.voice(),
                                "home",
                                name(person.home()),
                                "traits",
                                Lists.map(person.traits(), English::key))),
                "truth",
                object(
                        "killer",
                        village.person(crime.killer()).name(),
                        "victim",
                        village.victim().name(),
                        "weapon",
                        crime.weapon().name(),
                        "motive",
                        crime.motive(),
                        "time",
                        Span.clock(crime.quarter()),
                        "scene",
                        name(crime.scene()),
                        "body_found",
                        name(crime.bodyFound()),
                        "plot",
                        crime.plot(),
                        "story",
                        mystery.story(),
                        "secrets",
                        mystery.secrets()),
                "evening",
                object(
                        "times",
                        IntStream.range(0, Span.QUARTERS).mapToObj(Span::clock).toList(),
                        "whereabouts",
                        evening),
                "clues",
                IntStream.range(0, mystery.clues().size()).mapToObj(this::clue).toList(),
                "proof",
                object(
                        "cites",
                        Lists.map(proof.accusation().cited(), Entry::number),
                        "steps",
                        Lists.map(
                                proof.steps(),
                                step -> object(
                                        "technique",
                                        English.key(step.technique()),
                                        "clues",
                                        Lists.map(step.entries(), Entry::number),
                                        "conclusion",
                                        explanation.conclusion(step))),
                        "prose",
                        explanation.of(proof)));
    }

    private Map<String, Object> clue(int index) {
        Clue clue = mystery.clues().get(index);
        Source from = clue.source();
        Map<String, Object> source = from instanceof Source.Told told
                ? object(
                        "type",
                        "told",
                        "by",
                        village.person(told.by()).name(),
                        "topic",
                        English.key(told.prompt()),
                        "held_back",
                        clue.heldBack())
                : from instanceof Source.Found found
                        ? spot("found", found.at())
                        : from instanceof Source.Later later
                                ? spot("found_if_moved", later.at())
                                : object("type", "plaster");
        boolean lie = mystery.lies().contains(clue.fact())
                || (clue.heldBack()
                        && mystery.crime().killer().equals(clue.speaker())
                        && !(clue.fact() instanceof Testimony.Observation));
        return object(
                "id",
                index + 1,
                "kind",
                clue.fact().key(),
                "note",
                clue.note(),
                "words",
                clue.words(),
                "lie",
                lie,
                "source",
                source);
    }

    private Map<String, Object> spot(String type, Point at) {
        return object(
                "type",
                type,
                "place",
                village.placeAt(at).name(),
                "below_ground",
                village.cellars().isBelow(at));
    }

    private String name(PlaceId place) {
        return village.place(place).name();
    }
}
