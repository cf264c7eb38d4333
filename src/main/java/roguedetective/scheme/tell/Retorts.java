package roguedetective.scheme.tell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evening.Happening;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Ways;
import roguedetective.grid.Lists;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stored.TrickCase;
import roguedetective.village.PersonId;

/** What people say when asked about a thing that touches them, so that nobody pleads ignorance of their own affairs. */
record Retorts(Sketch sketch, List<Claim> told, Wording wording, Phrases words) {
    List<TrickCase.Retort> all() {
        return Stream.of(motives(), belongings(), escape(), leavings(), details(), knacks(), stains())
                .flatMap(List::stream)
                .toList();
    }

    private List<TrickCase.Retort> motives() {
        return Lists.map(
                sketch.history.interests(),
                interest -> new TrickCase.Retort(
                        interest.who(), interest.stake(), interest.stake(), wording.line(interest, "own")));
    }

    private List<TrickCase.Retort> belongings() {
        return Lists.map(
                Lists.where(sketch.log.all(Happening.Appeared.class), seen -> seen.part() != Part.SIGN),
                seen -> retort(seen.takenFor(), seen.prop(), seen.part() == Part.FIGURE ? "owner" : "owner.voice"));
    }

    private List<TrickCase.Retort> escape() {
        return sketch.backdrop.nearMiss().stream()
                .map(prop -> retort(sketch.history.second(), prop.thing(), "survivor"))
                .toList();
    }

    /** What someone dropped is owned to once their secret is out. */
    private List<TrickCase.Retort> leavings() {
        List<TrickCase.Retort> retorts = new ArrayList<>();
        for (Happening.Slipped slip : sketch.log.all(Happening.Slipped.class)) {
            sketch.props
                    .of(slip.secret())
                    .filter(secret -> secret.has("leaves"))
                    .map(secret -> new Thing(secret.lines().text("leaves")))
                    .ifPresent(left -> retorts.add(new TrickCase.Retort(
                            slip.who(), left, slip.secret(), say("owner.leaving", Slots.of("thing", left)))));
        }
        return retorts;
    }

    private List<TrickCase.Retort> details() {
        List<TrickCase.Retort> retorts = new ArrayList<>();
        for (Happening.Bore bore : sketch.log.all(Happening.Bore.class)) {
            retorts.add(retort(sketch.village.constable().id(), bore.detail(), "detail.constable"));
            Lists.where(bore.privy().orElse(List.of()), who -> !bore.speakers().contains(who))
                    .forEach(who -> retorts.add(retort(who, bore.detail(), "privy.own")));
        }
        return retorts;
    }

    private List<TrickCase.Retort> knacks() {
        return Lists.map(
                Lists.where(
                        told,
                        claim -> claim instanceof Ways.Able && !claim.about().contains(sketch.victim)),
                able -> retort(able.about().get(0), able.things().get(0), "modest"));
    }

    private List<TrickCase.Retort> stains() {
        List<TrickCase.Retort> retorts = new ArrayList<>();
        for (Happening.Coated coated : sketch.log.all(Happening.Coated.class)) {
            for (PersonId who : sketch.log.suspects()) {
                if (Lists.any(
                        told,
                        claim -> claim instanceof Traces.Marked marked
                                && marked.stain().equals(coated.stain())
                                && marked.stained().contains(who))) {
                    retorts.add(new TrickCase.Retort(
                            who,
                            coated.stain(),
                            coated.thing(),
                            say("excuse", Slots.of("text", wording.excuse(who, coated.stain(), coated.thing())))));
                }
            }
        }
        return retorts;
    }

    private TrickCase.Retort retort(PersonId who, Thing thing, String key) {
        return new TrickCase.Retort(who, thing, thing, say(key, Slots.of("thing", thing)));
    }

    private String say(String key, Slots slots) {
        return slots.fill(wording.next(words.all(key)));
    }
}
