package roguedetective.scheme.tell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import roguedetective.casefile.truth.Saying;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evening.Happening;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Ways;
import roguedetective.grid.Lists;
import roguedetective.scheme.stock.Prop;
import roguedetective.scheme.stock.Sketch;
import roguedetective.village.PersonId;

/** What people say when asked about a thing that touches them, so that nobody pleads ignorance of their own affairs. */
record Retorts(Sketch sketch, List<Claim> told, Wording wording, Phrases words) {
    private static final int REMARKS = 3;

    List<Saying> all() {
        return Stream.of(
                        occasion(), omen(), litter(), belongings(), escape(), leavings(), details(), knacks(), stains())
                .flatMap(List::stream)
                .toList();
    }

    private List<Saying> occasion() {
        Prop occasion = sketch.backdrop.occasion();
        return Lists.map(
                sketch.dice.some(occasion.lines().texts("said"), REMARKS),
                said -> Saying.anyones(Saying.Cue.THING, wording.common().fill(said))
                        .about(occasion.thing()));
    }

    private List<Saying> omen() {
        return sketch.log.all(Happening.Warned.class).stream()
                .flatMap(warned -> Stream.of(
                        retort(sketch.village.constable().id(), warned.omen(), "omen.constable"),
                        retort(warned.second(), warned.omen(), "omen.second")))
                .toList();
    }

    private List<Saying> litter() {
        return Lists.map(
                Lists.where(told, Traces.Leaving.class::isInstance),
                left -> retort(sketch.village.constable().id(), left.things().get(0), "leaving.constable"));
    }

    private List<Saying> belongings() {
        return Lists.map(
                Lists.where(sketch.log.all(Happening.Appeared.class), seen -> seen.part() != Part.SIGN),
                seen -> retort(seen.takenFor(), seen.prop(), seen.part() == Part.FIGURE ? "owner" : "owner.voice"));
    }

    private List<Saying> escape() {
        return sketch.backdrop.nearMiss().stream()
                .map(prop -> retort(sketch.history.second(), prop.thing(), "survivor"))
                .toList();
    }

    /** What someone dropped is owned to once their secret is out. */
    private List<Saying> leavings() {
        List<Saying> retorts = new ArrayList<>();
        for (Happening.Slipped slip : sketch.log.all(Happening.Slipped.class)) {
            sketch.props
                    .of(slip.secret())
                    .filter(secret -> secret.has("leaves"))
                    .map(secret -> new Thing(secret.lines().text("leaves")))
                    .ifPresent(left -> retorts.add(
                            retort(slip.who(), left, "owner.leaving").once(naming(slip.secret()))));
        }
        return retorts;
    }

    private List<Saying> details() {
        List<Saying> retorts = new ArrayList<>();
        for (Happening.Bore bore : sketch.log.all(Happening.Bore.class)) {
            retorts.add(retort(sketch.village.constable().id(), bore.detail(), "detail.constable"));
            Lists.where(bore.privy().orElse(List.of()), who -> !bore.speakers().contains(who))
                    .forEach(who -> retorts.add(retort(who, bore.detail(), "privy.own")));
        }
        return retorts;
    }

    private List<Saying> knacks() {
        return Lists.map(
                Lists.where(
                        told,
                        claim -> claim instanceof Ways.Able && !claim.about().contains(sketch.victim)),
                able -> retort(able.about().get(0), able.things().get(0), "modest"));
    }

    private List<Saying> stains() {
        List<Saying> retorts = new ArrayList<>();
        for (Happening.Coated coated : sketch.log.all(Happening.Coated.class)) {
            for (PersonId who : sketch.log.suspects()) {
                if (Lists.any(
                        told,
                        claim -> claim instanceof Traces.Marked marked
                                && marked.stain().equals(coated.stain())
                                && marked.stained().contains(who))) {
                    String excuse =
                            say("excuse", Slots.of("text", wording.excuse(who, coated.stain(), coated.thing())));
                    retorts.add(Saying.of(who, Saying.Cue.THING, excuse)
                            .about(coated.stain())
                            .once(naming(coated.thing())));
                    retorts.add(retort(who, coated.stain(), "unsure"));
                }
            }
        }
        return retorts;
    }

    private Saying retort(PersonId who, Thing thing, String key) {
        return Saying.of(who, Saying.Cue.THING, say(key, Slots.of("thing", thing)))
                .about(thing);
    }

    private List<Integer> naming(Thing thing) {
        return Lists.positions(told, claim -> claim.things().contains(thing));
    }

    private String say(String key, Slots slots) {
        return wording.common().and(slots).fill(wording.next(words.all(key)));
    }
}
