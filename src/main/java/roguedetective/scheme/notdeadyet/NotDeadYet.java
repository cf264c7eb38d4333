package roguedetective.scheme.notdeadyet;

import java.util.List;
import roguedetective.content.English;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.scheme.stock.Alarm;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Pin;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Telltales;
import roguedetective.scheme.stock.Timekeepers;
import roguedetective.village.PersonId;

/** Has an alibi until the victim is found, seemingly dead, and then goes back while the others run for help. */
public final class NotDeadYet implements Scheme {
    @Override
    public String name() {
        return "not_dead_yet";
    }

    @Override
    public Assumption breaks() {
        return Assumption.LIFELESS;
    }

    @Override
    public List<Oddity> oddities() {
        return List.of(
                new Oddity("habit", Oddity::always, any -> true, sketch -> {
                    sham(sketch, 2, true);
                    new Timekeepers(sketch).habitBroken(sketch.backdrop.alarmAt() + 1);
                }),
                new Oddity("comfort", Oddity::shallow, any -> true, NotDeadYet::helpsThemself),
                new Oddity("telltale", Oddity::always, any -> true, sketch -> {
                    sham(sketch, 2, false);
                    new Telltales(sketch)
                            .oddity(
                                    sketch.tale.device().orElseThrow(),
                                    sketch.log.death().died());
                }));
    }

    /** Too many come to the spot, in raising the alarm, for a count to be of use. */
    @Override
    public boolean allows(Pin pin) {
        return pin != Pin.COUNT && Scheme.super.allows(pin);
    }

    /** The victim outlives the alarm by so many quarter-hours, and may have to be awake for them. Gives those who raised it. */
    private static List<PersonId> sham(Sketch sketch, int lingered, boolean stirs) {
        int alarm = sketch.backdrop.alarmAt();
        sketch.book(sketch.victim, sketch.found, new Span(alarm - 1, alarm + lingered - 1), Stay.Manner.UNSEEN);
        sketch.murder(alarm + lingered);
        sketch.shut(sketch.found, new Span(alarm - 1, alarm + 2));
        sketch.setCrucial(new Span(alarm + 1, alarm + 2));
        String means = English.key(sketch.backdrop.means());
        sketch.employ(
                Part.DEED,
                sketch.take(
                        Props.Shelf.TELLTALES,
                        prop -> prop.doubts(Assumption.LIFELESS)
                                && prop.suits(means)
                                && !(stirs && prop.is("stupefying"))),
                alarm - 1);
        boolean along = sketch.dice.percent(65);
        sketch.tale.setVariant(along ? "" : "waiting");
        sketch.keepApart(sketch.killer, sketch.crucial());
        return new Alarm(sketch).raise(along ? List.of(sketch.killer) : sketch.dice.some(sketch.innocents(), 3));
    }

    /** One of the party leaves something by the body, and the corpse helps itself. */
    private static void helpsThemself(Sketch sketch) {
        PersonId who = sketch.dice.pick(Lists.where(sham(sketch, 1, true), each -> !each.equals(sketch.killer)));
        int alarm = sketch.backdrop.alarmAt();
        sketch.log.add(new Happening.Gave(
                who, sketch.take(Props.Shelf.COMFORTS, any -> true).thing(), alarm));
    }
}
