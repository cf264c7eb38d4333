package roguedetective.classic.report;

import java.util.Map;
import java.util.stream.IntStream;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Prompt;
import roguedetective.casefile.truth.Revealed;
import roguedetective.casefile.truth.Source;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.solver.Explanation;
import roguedetective.classic.solver.Proof;
import roguedetective.classic.truth.Mystery;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Fields;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** The truth of a case as JSON. The field names are a contract with scripts, so they are spelled out here and not borrowed from the save format. */
final class Revelation {
    private final Mystery mystery;
    private final Village village;

    private Revelation(Mystery mystery) {
        this.mystery = mystery;
        village = mystery.village();
    }

    static Map<String, Object> of(Mystery mystery, Assets assets) {
        return new Revelation(mystery).document(assets);
    }

    private Map<String, Object> document(Assets assets) {
        Mystery.Crime crime = mystery.crime();
        Proof proof = mystery.solver().prove(mystery.everyEntry()).orElseThrow();
        Explanation explanation = new Explanation(village, assets);

        return Fields.of(
                "seed",
                mystery.seed(),
                "rank",
                English.key(mystery.rank()),
                "edition",
                mystery.edition(),
                "village",
                village.name(),
                "suspects",
                Revealed.suspects(village),
                "truth",
                Fields.of(
                        "killer",
                        village.person(crime.killer()).name(),
                        "victim",
                        village.victim().name(),
                        "weapon",
                        crime.weapon().name(),
                        "motive",
                        crime.motive(),
                        "time",
                        ClassicHours.EVENING.clock(crime.quarter()),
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
                Revealed.evening(village, ClassicHours.EVENING, mystery.evening()),
                "clues",
                IntStream.range(0, mystery.clues().size()).mapToObj(this::clue).toList(),
                "proof",
                Fields.of(
                        "cites",
                        Lists.map(proof.accusation().cited(), Entry::number),
                        "steps",
                        Lists.map(
                                proof.steps(),
                                step -> Fields.of(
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
        Map<String, Object> source = clue.source().match(new Source.Each<Map<String, Object>>() {
            @Override
            public Map<String, Object> told(PersonId by, Prompt prompt) {
                return Fields.of(
                        "type",
                        "told",
                        "by",
                        village.person(by).name(),
                        "topic",
                        English.key(prompt),
                        "held_back",
                        clue.heldBack());
            }

            @Override
            public Map<String, Object> found(Point at) {
                return spot("found", at);
            }

            @Override
            public Map<String, Object> later(Point at) {
                return spot("found_if_moved", at);
            }

            @Override
            public Map<String, Object> plaster() {
                return Fields.of("type", "plaster");
            }
        });
        boolean lie = mystery.lies().contains(clue.fact())
                || (clue.heldBack()
                        && mystery.crime().killer().equals(clue.speaker())
                        && !clue.fact().matter().isObserved());
        return Fields.of(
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
        return Fields.of(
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
