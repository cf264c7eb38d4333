package roguedetective.play;

import java.util.Optional;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.village.Place;
import roguedetective.village.Tile;

/** The question to put to a player before something costly or final. Scripts and the bot are never asked. */
public record Caution(String question, String yes) {
    /** A longer wait is asked about, counting only the hours in which anything can be done. */
    private static final int LONGEST_WAIT_MINUTES = 60;

    public static Optional<Caution> before(Errand errand, View view) {
        if (errand instanceof Errand.Comb comb) {
            return trespass(view.village().place(comb.place()), view);
        }
        return errand instanceof Errand.Do now
                ? before(now.action(), view)
                : errand instanceof Errand.Call call ? before(call.action(), view) : Optional.empty();
    }

    public static Optional<Caution> before(Action action, View view) {
        boolean danger = view.setup().danger();
        if (view.isChase()) {
            return Optional.empty();
        }
        if (action instanceof Wait wait) {
            return waiting(new Clock(view.clock().tick() + wait.ticks()), wait, view);
        }
        if (action instanceof Accuse charge) {
            return ask(
                    "accuse",
                    view,
                    Slots.of("who", view.village().person(charge.who()))
                            .and("thing", charge.weapon())
                            .and("motive", charge.motive())
                            .and(
                                    "entries",
                                    charge.cited().isEmpty()
                                            ? "nothing"
                                            : English.and(Lists.map(charge.cited(), String::valueOf))));
        }
        if (action instanceof GiveUp) {
            return ask("giveUp", view, new Slots());
        }
        if (action instanceof TakeHint && view.setup().mode() != Setup.Mode.GUIDED) {
            return ask(
                    "hint",
                    view,
                    Slots.of("points", Ending.HINT_COST * view.rank().grade()));
        }
        if (action instanceof Force && danger && view.isAtLockedDoor()) {
            return ask("force", view, new Slots());
        }
        if (action instanceof Bully bully && danger && view.sulk(bully.who()) > 0) {
            return ask("bully", view, Slots.of("who", view.village().person(bully.who())));
        }
        boolean searches = action instanceof Search
                || (action instanceof Step step
                        && view.village().terrain().at(view.at().plus(step.direction())) == Tile.FURNITURE);
        return searches
                ? view.village().buildingAt(view.at()).flatMap(place -> trespass(place, view))
                : Optional.empty();
    }

    private static Optional<Caution> waiting(Clock end, Wait wait, View view) {
        if (wait.equals(Wait.MOMENT)) {
            return Optional.empty();
        }
        if (end.tick() >= view.inquest().tick()) {
            return ask("inquest", view, Slots.of("inquest", view.inquest().dayAndTime()));
        }
        int lost = end.wakingMinutes() - view.clock().wakingMinutes();
        return lost <= LONGEST_WAIT_MINUTES
                ? Optional.empty()
                : ask(
                        "wait",
                        view,
                        Slots.of("time", end.dayAndTime())
                                .and("lost", Clock.duration(lost))
                                .and(
                                        "left",
                                        Clock.duration(view.inquest().wakingMinutes()
                                                - view.clock().wakingMinutes())));
    }

    /** One point of standing is not worth a question, unless it is the last. */
    private static Optional<Caution> trespass(Place place, View view) {
        return view.setup().danger()
                        && view.detective().standing() == 1
                        && view.world().standing.wouldTrespass(place)
                ? ask("trespass", view, new Slots())
                : Optional.empty();
    }

    private static Optional<Caution> ask(String key, View view, Slots slots) {
        Phrases help = view.assets().phrases("help");
        return Optional.of(new Caution(help.say("sure." + key, slots), help.say("sure." + key + ".yes")));
    }
}
