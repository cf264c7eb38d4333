package roguedetective.scheme.tell;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evening.Happening;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.grid.Lists;
import roguedetective.scheme.stock.AssumedAlibi;
import roguedetective.scheme.stock.Prop;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stored.TrickCase;
import roguedetective.village.PersonId;

/** Why each lie was told, and where each red herring came from. */
record LooseEnds(Sketch sketch, Wording wording, Phrases words, List<Claim> told) {
    List<TrickCase.LooseEnd> all() {
        List<TrickCase.LooseEnd> ends = new ArrayList<>(secrets());
        Stream.of(striker(), nearMiss(), leavings(), ties(), taunts(), meddling())
                .flatMap(List::stream)
                .forEach(end -> ends.add(new TrickCase.LooseEnd(end, Optional.empty(), Optional.empty())));
        ends.addAll(falseAlarms());
        ends.addAll(handling());
        return ends;
    }

    private List<TrickCase.LooseEnd> secrets() {
        // A confession that was true is told with the murder.
        return Lists.map(
                Lists.where(
                        sketch.log.all(Happening.Slipped.class),
                        slip -> sketch.props
                                        .of(slip.secret())
                                        .filter(secret -> secret.is("confession"))
                                        .isEmpty()
                                || sketch.players().containsKey(Part.STRUCK)),
                slip -> new TrickCase.LooseEnd(truth(slip), Optional.of(slip.secret()), Optional.of(untold(slip))));
    }

    private String truth(Happening.Slipped slip) {
        return sketch.log.isPretext(slip)
                ? who(slip.who())
                        .and("thing", slip.secret())
                        .and("place", sketch.village.place(slip.place()))
                        .fill(wording.next(words.all("pretext")))
                : wording.heart()
                        .errand(slip.secret())
                        .map(row -> wording.heart().fill(row, "truth"))
                        .orElseGet(() -> who(slip.who())
                                .fill(wording.next(lines(slip.secret()).texts("truth"))));
    }

    private String untold(Happening.Slipped slip) {
        return wording.heart()
                .errand(slip.secret())
                .filter(any -> !sketch.log.isPretext(slip))
                .map(row -> words.say(
                        "untold",
                        who(slip.who())
                                .and("place", sketch.village.place(slip.place()))
                                .and("text", sketch.history.slots().fillPart(row.text("note")))))
                .orElseGet(() -> words.say("untold.stock", who(slip.who())));
    }

    /** Whoever attacked the corpse had as good a reason as the killer. */
    private List<String> striker() {
        return Optional.ofNullable(sketch.players().get(Part.BLOW))
                .filter(who ->
                        !who.equals(sketch.killer) && sketch.history.role(who).knew())
                .map(who -> words.say(
                        "striker",
                        who(who).and(
                                        "text",
                                        wording.heart()
                                                .fill(sketch.history.of(who).lines(), "why"))))
                .stream()
                .toList();
    }

    /** One that was staged is told with the trick. */
    private List<String> nearMiss() {
        return sketch
                .backdrop
                .nearMiss()
                .filter(any -> !sketch.target.equals(sketch.victim))
                .map(prop -> who(sketch.killer).and("thing", prop.thing()).fill(wording.next(words.all("attempt"))))
                .stream()
                .toList();
    }

    /** Those that no secret accounts for. */
    private List<String> leavings() {
        List<String> owned = sketch.log.all(Happening.Slipped.class).stream()
                .filter(slip -> !sketch.log.isPretext(slip))
                .flatMap(slip -> sketch.props.of(slip.secret()).stream())
                .map(Prop::lines)
                .filter(secret -> secret.has("leaves"))
                .map(secret -> secret.text("leaves"))
                .toList();
        return Lists.map(
                Lists.where(
                        sketch.log.all(Happening.Left.class),
                        left -> !owned.contains(left.thing().name())),
                left -> wording.common().fill(lines(left.thing()).text("guilty")));
    }

    /** A near miss was the killer's work in any case, and is told with the murder. */
    private List<TrickCase.LooseEnd> falseAlarms() {
        return Lists.map(
                Lists.where(
                        told,
                        claim -> claim instanceof Upset.Amiss amiss
                                && amiss.doubted() != Assumption.ESCAPED
                                && Lists.any(
                                        sketch.log.all(Happening.Disturbed.class),
                                        upset -> upset.thing().equals(amiss.thing())
                                                && upset.quarter() == upset.causeAt())),
                amiss -> new TrickCase.LooseEnd(
                        wording.common()
                                .and("thing", amiss.things().get(0))
                                .and("cause", amiss.things().get(1))
                                .fill(wording.next(words.all("harmless"))),
                        Optional.of(amiss.things().get(0)),
                        Optional.empty()));
    }

    /** Those that had no part in the trick. */
    private List<String> ties() {
        List<String> ends = new ArrayList<>();
        for (Happening.Guarded token : sketch.log.all(Happening.Guarded.class)) {
            Lists.first(
                            sketch.props.on(Props.Shelf.TIES),
                            tie -> tie.thing().equals(token.thing())
                                    && !token.people().contains(sketch.killer)
                                    && Lists.any(told, claim -> claim.things().contains(tie.thing())))
                    .ifPresent(tie -> ends.add(words.say(
                            "tie",
                            Slots.of("people", wording.noted().people(token.people()))
                                    .and("text", tie.lines().text("worked")))));
        }
        return ends;
    }

    private List<String> taunts() {
        return Lists.map(
                Lists.where(
                        sketch.log.all(Happening.Betrayed.class),
                        slip -> slip.part() == Part.TARGET
                                && Lists.any(told, claim -> claim.things().contains(slip.knack()))),
                slip -> words.say(
                        slip.prop().equals(sketch.log.death().weapon()) ? "message" : "bait",
                        who(Objects.requireNonNull(sketch.players().get(Part.TARGET)))
                                .and(
                                        "thing",
                                        slip.prop().equals(sketch.log.death().weapon()) ? slip.knack() : slip.prop())));
    }

    private List<String> meddling() {
        List<String> ends = new ArrayList<>();
        for (Happening.Appeared seen : sketch.log.all(Happening.Appeared.class)) {
            if (seen.part() != Part.SIGN
                    && !seen.who().equals(seen.takenFor())
                    && !seen.who().equals(sketch.killer)) {
                ends.add(who(seen.who())
                        .and("other", wording.noted().person(seen.takenFor()))
                        .fill(lines(seen.prop()).text("borrowed")));
            }
        }
        for (Happening.Hosted visit : Lists.where(
                sketch.log.all(Happening.Hosted.class),
                each -> each.fast() != 0
                        && sketch.tale
                                .device()
                                .filter(device -> device.thing().equals(each.clock()))
                                .isEmpty())) {
            PersonId meddler = Lists.first(
                            sketch.innocents(), who -> !who.equals(visit.host()) && !who.equals(visit.guest()))
                    .orElseThrow();
            ends.add(who(meddler)
                    .and("other", wording.noted().person(visit.host()))
                    .fill(lines(visit.clock()).text("meddled")));
        }
        for (AssumedAlibi alibi : Lists.where(
                sketch.alibis(), each -> each.forged() && !each.people().contains(sketch.killer))) {
            String key = "meddled." + English.key(alibi.kind());
            if (words.has(key)) {
                ends.add(who(alibi.who())
                        .and("people", wording.noted().people(alibi.people()))
                        .and("place", sketch.village.place(alibi.place()))
                        .fill(wording.next(words.all(key))));
            }
        }
        return ends;
    }

    /** How people came by things, where it was no part of the murder. */
    private List<TrickCase.LooseEnd> handling() {
        List<TrickCase.LooseEnd> ends = new ArrayList<>();
        for (Happening.Handled handled : Lists.where(sketch.log.all(Happening.Handled.class), this::isHarmless)) {
            Optional<Thing> stain = Lists.first(
                            sketch.log.all(Happening.Coated.class),
                            coated -> coated.thing().equals(handled.thing())
                                    && Lists.any(
                                            told,
                                            claim -> claim instanceof Traces.Marked marked
                                                    && marked.stain().equals(coated.stain())
                                                    && marked.stained().contains(handled.who())))
                    .map(Happening.Coated::stain);
            (handled.quarter() == 0
                            ? stain
                            : Optional.of(handled.thing())
                                    .filter(thing -> Lists.any(
                                            told, claim -> claim.things().contains(thing))))
                    .ifPresent(cause -> ends.add(new TrickCase.LooseEnd(
                            words.say(
                                    cause.equals(handled.thing()) ? "innocent" : "innocent.stain",
                                    who(handled.who())
                                            .and("thing", cause)
                                            .and("text", wording.excuse(handled.who(), cause, handled.thing()))),
                            Optional.of(cause),
                            Optional.empty())));
        }
        return ends;
    }

    /** The killer, like anyone else, may have had a red herring in hand before the evening began. */
    private boolean isHarmless(Happening.Handled handled) {
        return handled.who().equals(sketch.killer)
                ? sketch.log.death().done() > 0
                        && !Lists.any(
                                sketch.log.all(Happening.Handled.class),
                                each -> each.who().equals(sketch.killer)
                                        && each.thing().equals(handled.thing())
                                        && each.quarter() > 0)
                : sketch.innocents().contains(handled.who())
                        && (handled.quarter() == 0
                                || !handled.thing().equals(sketch.log.death().weapon()));
    }

    private Slots who(PersonId who) {
        return wording.common().and("who", wording.noted().person(who));
    }

    private Node lines(Thing thing) {
        return sketch.props.of(thing).orElseThrow().lines();
    }
}
