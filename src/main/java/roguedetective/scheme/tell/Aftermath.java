package roguedetective.scheme.tell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import roguedetective.casefile.truth.Truth;
import roguedetective.content.Assets;
import roguedetective.content.Node;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.scheme.stock.Backdrop;
import roguedetective.scheme.stock.Sketch;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;

/** Tells what really happened, from the log: the story, and the moments at which the replay stops. */
record Aftermath(Sketch sketch, Wording wording, Assets assets, Set<Thing> mentioned) {
    List<String> story(String trick) {
        Happening.Death death = sketch.log.death();
        Diction noted = wording.noted();
        Backdrop backdrop = sketch.backdrop;
        Place scene = sketch.village.place(death.scene());
        Slots slots = wording.common()
                .and("killer", noted.person(sketch.killer))
                .and("other", noted.person(sketch.history.second()))
                .and("place", scene)
                .and("body", backdrop.found())
                .and("done", noted.time(death.done()))
                .and("died", noted.time(death.died()))
                .and("arrived", noted.time(death.arrived()))
                .and("occasion", backdrop.occasion().thing())
                .and(
                        "room",
                        (sketch.isAmongCompany()
                                        ? "in " + backdrop.occasion().lines().text("room") + ", "
                                        : "")
                                + scene.form("at"));
        Node weapon = backdrop.weapon().lines();
        slots.and("rigged", weapon.has("rigged") ? weapon.text("rigged") : "");
        sketch.log.all(Happening.Swapped.class).forEach(swap -> slots.and("chore", swap.chore()));
        slots.and("stand", sketch.village.place(death.stand())).and(sketch.tale.slots());
        sketch.tale
                .device()
                .filter(device -> device.has("worked"))
                .ifPresent(device ->
                        slots.and("worked", slots.fillPart(device.lines().text("worked"))));
        for (Happening.Appeared seen :
                Lists.where(sketch.log.all(Happening.Appeared.class), each -> each.part() == Part.SIGN)) {
            slots.and(
                    "staged",
                    about(seen)
                            .and("when", noted.when(seen.span()))
                            .fillPart(lines(seen.prop()).text("staged")));
        }
        Phrases tale = assets.phrases("cases/" + trick);
        List<String> story =
                Lists.map(List.of("deed", "trick", "moral"), key -> slots.fill(wording.next(telling(key, tale))));
        door(slots).ifPresent(line -> story.set(1, story.get(1) + " " + line));
        HeartLines heart = wording.heart();
        story.addAll(
                0,
                List.of(
                        heart.fill(heart.whole(), "history"),
                        heart.fill(sketch.history.motive(sketch.killer, sketch.target), "why")
                                + knowing()
                                + omen(slots)));
        return story;
    }

    /** The case may have had no room for what showed that the killer knew. */
    private String knowing() {
        Node part = sketch.history.role(sketch.killer).lines();
        return part.has("knew")
                ? " "
                        + words().say(
                                        "knew",
                                        wording.common()
                                                .and("who", wording.noted().person(sketch.killer))
                                                .and("text", wording.heart().fill(part.get("knew"), "note")))
                : "";
    }

    private String omen(Slots slots) {
        return Lists.first(sketch.log.all(Happening.Warned.class), any -> true)
                .map(warned ->
                        " " + slots.fill(wording.next(lines(warned.omen()).texts("sent"))))
                .orElse("");
    }

    /** How a locked room came to be locked. A killing from outside has told that already. */
    private Optional<String> door(Slots slots) {
        EventLog log = sketch.log;
        return Lists.first(
                        log.all(Happening.Secured.class),
                        any -> log.death().stand().equals(sketch.found))
                .map(secured -> words().say(
                                "door." + locker(secured.keys()),
                                slots.and("thing", secured.keys())
                                        .and("who", wording.noted().person(sketch.scapegoat))));
    }

    private String locker(Thing keys) {
        if (sketch.log.handlers(keys).contains(sketch.killer)) {
            return "killer";
        }
        if (!sketch.players().containsKey(Part.STRUCK)) {
            return "striker";
        }
        return sketch.log.wasFoundTooSoon() ? "broken" : "victim";
    }

    /** In order of time. What did not fit is told when the last of it has happened. */
    List<Truth.Beat> beats(String oddity, Set<Thing> oddThings) {
        EventLog log = sketch.log;
        Happening.Death death = log.death();
        List<Truth.Beat> beats = new ArrayList<>();
        Map<Thing, Truth.Beat> byThing = new LinkedHashMap<>();
        for (Happening happening : log.happenings()) {
            beat(happening, (thing, beat) -> {
                if (mentioned.contains(thing)) {
                    beats.add(beat);
                    byThing.put(thing, beat);
                }
            });
        }
        boolean laid = sketch.players().containsKey(Part.LAYER);
        Truth.Beat deed = beat(
                laid ? "laid" : death.stand().equals(death.scene()) ? "struck" : "struck.afar",
                death.done(),
                sketch.killer,
                death.stand(),
                death.weapon());
        beats.add(deed);
        sketch.log
                .all(Happening.Discovered.class)
                .forEach(alarm -> beats.add(beat(
                        alarm.quarter() < death.died() ? "alarm.early" : "alarm",
                        alarm.quarter(),
                        alarm.party().get(0),
                        death.found(),
                        death.weapon())));
        if (!sketch.players().containsKey(Part.STRUCK)) {
            beats.add(
                    beat("struck.again", sketch.backdrop.struckAt(), sketch.scapegoat, death.found(), death.weapon()));
        }
        if (death.done() < death.died()) {
            beats.add(beat("died", death.died(), sketch.victim, death.scene(), death.weapon()));
        }
        if (death.wasMoved()) {
            beats.add(beat("carried", death.arrived(), sketch.killer, death.found(), death.weapon()));
        }
        Truth.Beat last = Lists.least(
                Claim.both(
                        List.of(death.wasMoved() ? beats.get(beats.size() - 1) : deed),
                        Lists.map(
                                Lists.where(byThing.entrySet(), each -> oddThings.contains(each.getKey())),
                                Map.Entry::getValue)),
                beat -> -beat.quarter());
        beats.add(new Truth.Beat(last.quarter(), last.who(), words().say("oddity", Slots.of("text", oddity)), true));
        beats.sort(Comparator.comparingInt(Truth.Beat::quarter));
        return beats;
    }

    private void beat(Happening happening, BiConsumer<Thing, Truth.Beat> out) {
        PlaceId found = sketch.found;
        Thing weapon = sketch.backdrop.weapon().thing();
        if (happening instanceof Happening.Appeared seen) {
            String key = seen.who().equals(seen.takenFor()) ? "appeared" : "appeared.false";
            out.accept(
                    seen.prop(), new Truth.Beat(seen.span().from(), seen.who(), words().say(key, about(seen)), false));
        } else if (happening instanceof Happening.Planted planted) {
            out.accept(weapon, beat("planted", planted.quarter(), sketch.killer, planted.place(), weapon));
        } else if (happening instanceof Happening.Swapped swap) {
            out.accept(swap.chore(), beat("swapped", swap.quarter(), swap.usual(), found, swap.chore()));
        } else if (happening instanceof Happening.Gave gift) {
            out.accept(gift.thing(), beat("gave", gift.quarter(), gift.who(), found, gift.thing()));
        } else if (happening instanceof Happening.Tried tried) {
            out.accept(tried.token(), beat("tried", tried.quarter(), tried.who(), found, tried.token()));
        } else if (happening instanceof Happening.Smoothed smoothed) {
            out.accept(
                    smoothed.ground(), beat("smoothed", smoothed.quarter(), smoothed.who(), found, smoothed.ground()));
        } else if (happening instanceof Happening.Fetched taken) {
            out.accept(taken.thing(), beat("fetched", taken.quarter(), taken.who(), taken.place(), taken.thing()));
        } else if (happening instanceof Happening.Slipped slip && !sketch.log.isPretext(slip)) {
            out.accept(slip.secret(), beat("slipped", slip.span().from(), slip.who(), slip.place(), slip.secret()));
        } else if (happening instanceof Happening.Rained rain) {
            out.accept(rain.fall(), beat("rained", rain.from(), sketch.victim, found, rain.fall()));
        } else if (happening instanceof Happening.Nightly habit) {
            String key = habit.quarter() < sketch.log.death().died() ? "nightly" : "nightly.missed";
            out.accept(habit.thing(), beat(key, habit.quarter(), sketch.victim, found, habit.thing()));
        }
    }

    /** The doctor has no figure in the replay, which stays with the victim meanwhile. */
    private Truth.Beat beat(String key, int quarter, PersonId who, PlaceId place, Thing thing) {
        return new Truth.Beat(
                quarter,
                sketch.village.person(who).isSuspect() ? who : sketch.victim,
                words().say(
                                key,
                                who(who).and("place", sketch.village.place(place))
                                        .and("thing", thing)),
                false);
    }

    /** Someone who is walking is shown in the lane that is most nearly on their way, and the body where it lay. */
    List<List<PlaceId>> whereabouts() {
        EventLog log = sketch.log;
        Happening.Death death = log.death();
        return Lists.map(
                log.principals(),
                who -> Lists.map(log.evening().quarters(), quarter -> {
                    if (who.equals(sketch.victim) && quarter >= death.died()) {
                        return quarter < death.arrived() ? death.scene() : death.found();
                    }
                    List<Stay> stays = log.diary(who).stays();
                    List<Stay> past = Lists.where(stays, stay -> stay.span().from() <= quarter);
                    Point from = sketch.village
                            .place(stays.get(Math.max(0, past.size() - 1)).place())
                            .anchor();
                    Point to = sketch.village
                            .place(stays.get(Math.min(stays.size() - 1, past.size()))
                                    .place())
                            .anchor();
                    Point midway = new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
                    return log.diary(who)
                            .at(quarter)
                            .map(Stay::place)
                            .orElseGet(() -> Lists.least(
                                    sketch.places(place -> place.kind().equals("lane")),
                                    lane -> sketch.village.place(lane).anchor().apparentSquare(midway)));
                }));
    }

    private Slots about(Happening.Appeared seen) {
        Diction noted = wording.noted();
        return who(seen.who())
                .and("other", noted.person(seen.takenFor()))
                .and("witness", noted.person(seen.witness()))
                .and("thing", seen.prop())
                .and("place", sketch.village.place(seen.place()));
    }

    private Slots who(PersonId who) {
        return wording.common().and("who", wording.noted().person(who));
    }

    private Node lines(Thing thing) {
        return sketch.props.of(thing).orElseThrow().lines();
    }

    private Phrases words() {
        return assets.phrases("cases/replay");
    }

    /** The most particular that the trick has. One that has no account of the deed itself takes the common one. */
    private List<String> telling(String key, Phrases tale) {
        Phrases source = tale.has(key) ? tale : words();
        boolean chore = !sketch.log.all(Happening.Swapped.class).isEmpty();
        String particular = sketch.isAmongCompany()
                ? "among"
                : !sketch.victim.equals(sketch.players().get(Part.TARGET)) ? "mistaken" : chore ? "chore" : "";
        return source.all(Lists.first(
                        List.of(
                                key + "." + sketch.tale.variant() + "." + particular,
                                key + "." + sketch.tale.variant(),
                                key + "." + particular),
                        source::has)
                .orElse(key));
    }
}
