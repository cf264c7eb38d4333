package roguedetective.scheme.tell;

import java.util.List;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evening.sense.Outlet;
import roguedetective.evening.sense.Percept;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.scheme.court.Scenario;
import roguedetective.scheme.stock.Backdrop;
import roguedetective.scheme.stock.Sketch;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Words the opening and the constable's theory. It is not told which assumption is false. */
record Briefing(Sketch sketch, Wording wording, Phrases dunn, List<Percept> percepts) {
    Scenario scenario(PersonId suspected, int falsehoods) {
        Backdrop backdrop = sketch.backdrop;
        Diction noted = wording.noted();
        Village village = sketch.village;
        HeartLines heart = wording.heart();
        List<String> opening = List.of(
                heart.fill(
                        wording.next(heart.whole().texts("hook")).replaceFirst("\\{victim}", "{whole}"),
                        Slots.of("whole", village.victim())),
                Slots.of("place", village.place(backdrop.gathering().place()))
                        .fill(wording.next(backdrop.occasion().lines().texts("opening"))),
                hook(),
                say("opening.suspect", Slots.of("who", village.person(suspected))));
        String suspicion = say(
                        backdrop.seeming().length() == 1 ? "comment.standing.exact" : "comment.standing",
                        Slots.of("place", backdrop.found())
                                .and(
                                        "from",
                                        noted.time(
                                                backdrop.seeming().from() > backdrop.signAt()
                                                        ? backdrop.seeming().from()
                                                        : backdrop.doctor().from()))
                                .and("to", noted.time(backdrop.seeming().to()))
                                .and("who", village.person(suspected)))
                + reason(suspected);
        int given = Lists.where(percepts, percept -> percept.outlet() == Outlet.GIVEN)
                .size();
        return new Scenario(
                opening, Lists.map(backdrop.theory(), this::tenet), falsehoods, given, suspicion, suspected);
    }

    /** Why the constable suspects them, if the heart has a reason that goes with whom he thinks was meant. */
    private String reason(PersonId suspected) {
        Node part = sketch.history.role(suspected).lines();
        if (sketch.backdrop.lists(Assumption.ESCAPED) && !part.has("instead")) {
            return "";
        }
        return " \""
                + wording.heart()
                        .fill(sketch.backdrop.lists(Assumption.ESCAPED) ? part.get("instead") : part, "suspicion")
                + '"';
    }

    /** How the body was found, and what sort of mystery that makes it. */
    private String hook() {
        Backdrop backdrop = sketch.backdrop;
        Person victim = sketch.village.victim();
        Slots slots = Slots.of("victim", victim.familiar())
                .and("place", backdrop.found())
                .and("second", sketch.village.person(sketch.history.second()));
        slots.and(
                "escape",
                backdrop.nearMiss()
                        .map(prop -> slots.fill(prop.lines().text("escape")))
                        .orElse(""));
        return say(
                "opening." + English.key(backdrop.hook()) + (backdrop.lists(Assumption.LIFELESS) ? ".alarm" : ""),
                slots);
    }

    private Scenario.Tenet tenet(Assumption kind) {
        Slots slots = wording.slots(grounds(kind), false);
        if (kind == Assumption.ALIVE) {
            Node sign = sketch.backdrop.sign().orElseThrow().lines();
            return new Scenario.Tenet(kind, slots.fill(sign.text("taken")), slots.fill(sign.text("untaken")));
        }
        String key = English.key(kind)
                + (kind == Assumption.PRESENT || kind == Assumption.INSIDE
                        ? "." + English.key(sketch.backdrop.means())
                        : kind == Assumption.CLOCK && sketch.backdrop.hostsVictim() ? ".victim" : "");
        return new Scenario.Tenet(kind, say(key, slots), say(key + ".fallen", slots));
    }

    /** The entry that the constable built it on. */
    private Evidence grounds(Assumption kind) {
        return Lists.first(percepts, percept -> switch (kind) {
                    case ALIVE, FIGURE, VOICE ->
                        percept.claim() instanceof Whereabouts.Glimpse glimpse && glimpse.taken() == kind;
                    case PAIR -> percept.claim() instanceof Whereabouts.Vouched;
                    case ROAD -> percept.claim() instanceof Whereabouts.CutOff;
                    case LIFELESS -> percept.claim() instanceof Whereabouts.Raised;
                    case WOUND -> percept.claim() instanceof Timing.Struck;
                    case ESCAPED -> percept.claim() instanceof Ways.Swap;
                    case CLOCK -> percept.claim() instanceof Whereabouts.Clocked;
                    case PRESENT, MEANT, UNMOVED, INSIDE -> percept.claim() instanceof Traces.Body;
                })
                .orElseThrow()
                .evidence();
    }

    private String say(String key, Slots slots) {
        return wording.common().and(slots).fill(wording.next(dunn.all(key)));
    }
}
