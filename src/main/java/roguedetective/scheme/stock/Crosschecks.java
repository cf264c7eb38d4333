package roguedetective.scheme.stock;

import java.util.List;
import java.util.function.Predicate;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Vistas;

/** Ways to put an assumed alibi to the test. Each is set alike for a true one and a false one, and the evening decides. */
public record Crosschecks(Sketch sketch, AssumedAlibi alibi) {
    /** Something that nobody could miss comes to the place: while they are supposed to be there, or if they were, as likely just after. */
    public void spectacle() {
        int quarter = alibi.forged() || sketch.dice.percent(30)
                ? within()
                : Math.min(alibi.span().to() + 2, sketch.log.evening().length() - 1);
        sight(alibi.place(), quarter, false);
    }

    /** They meet with something where they really are, and will mention it. */
    public void slip() {
        Stay stay = Snag.need(
                sketch.dice.pickAny(
                        sketch.log.diary(alibi.who()).stays(),
                        each -> !each.place().equals(alibi.place())
                                && alibi.span().contains(each.span().from()) == alibi.forged()),
                "they go nowhere");
        sight(stay.place(), stay.span().from(), true);
    }

    /** A sound that they share with a liar is heard in a lane meanwhile. If the alibi is true it was the liar, and if not the liar was elsewhere. */
    public void footstep() {
        int quarter = within();
        List<PlaceId> lanes = sketch.places(
                place -> place.kind().equals("lane") && !place.id().equals(alibi.place()));
        Predicate<PersonId> witness =
                who -> !alibi.people().contains(who) && !(alibi.forged() && who.equals(sketch.killer));
        PlaceId lane = Snag.need(
                sketch.dice.pickAny(
                        lanes, each -> !alibi.forged() || sketch.isFree(alibi.who(), each, Span.at(quarter))),
                "no time to be heard");
        if (alibi.forged()) {
            sketch.sneak(alibi.who(), lane, quarter);
        }
        PlaceId errand = alibi.forged() ? sketch.dice.pick(Lists.where(lanes, each -> !each.equals(lane))) : lane;
        PersonId liar = new SecretErrands(sketch).someoneAt(errand, quarter, witness);
        new Belongings(sketch).quirk(List.of(alibi.who(), liar), lane, quarter, witness);
    }

    /**
     * The comers to a pair's meeting place are counted, and the number seems to bear them out. If they were never there, it is made up by
     * people with secrets, before or after.
     */
    public void count() {
        Span stay = alibi.span();
        Span listened = sketch.log.evening().within(stay.from() - 4, stay.to() + 3);
        int comers = alibi.forged() ? alibi.people().size() + (sketch.isDeep() ? 1 : 0) : sketch.dice.below(2);
        List<Integer> times = sketch.dice.shuffled(Lists.where(
                sketch.log.evening().quarters(), quarter -> listened.contains(quarter) && !stay.contains(quarter)));
        new Timekeepers(sketch).count(alibi.place(), listened);
        Predicate<PersonId> other = who -> !alibi.people().contains(who);
        for (int quarter : times) {
            if (comers > 0 && Snag.ifItFits(() -> new SecretErrands(sketch).someoneAt(alibi.place(), quarter, other))) {
                comers--;
            }
        }
        Snag.unless(comers == 0 || !alibi.forged(), "too few came");
    }

    /** Someone looks that way meanwhile, and sees nobody. If they were there, it was too dark to tell, or something was in the way. */
    public void window() {
        boolean road = alibi.kind() == Assumption.ROAD;
        int quarter =
                road ? sketch.dice.between(alibi.span().from() + 1, alibi.span().to() - 1) : within();
        Vistas vistas = sketch.history.vistas();
        Predicate<Vistas.Outlook> wanted =
                outlook -> outlook != Vistas.Outlook.TOO_FAR && (outlook == Vistas.Outlook.LAMPLIT) == alibi.forged();
        Predicate<PersonId> fits =
                who -> !alibi.people().contains(who) && !(alibi.forged() && who.equals(sketch.killer));
        Bystanders.Onlooker onlooker = new Bystanders(sketch)
                .lookingAt(alibi.place(), Span.at(quarter), fits, from -> wanted.test(vistas.of(alibi.place(), from)));
        sketch.log.add(new Happening.LookedOut(
                onlooker.who(), onlooker.from(), alibi.place(), quarter, vistas.of(alibi.place(), onlooker.from())));
        if (sketch.isDeep() && alibi.forged()) {
            new Bystanders(sketch).timedByALiar(quarter, onlooker.who());
        } else if (sketch.isDeep() && sketch.dice.percent(50)) {
            Snag.ifItFits(() -> new Timekeepers(sketch).sound(quarter, who -> !who.equals(onlooker.who())));
        }
    }

    /** Nobody can go to the place without getting its dirt on their shoes. */
    public void dirt() {
        new Peculiarities(sketch).dirty(alibi.place());
    }

    /** There is an animal at the place, which cannot abide them. */
    public void animal() {
        new Peculiarities(sketch)
                .animal(
                        alibi.place(),
                        alibi.people().subList(1, alibi.kind() == Assumption.CLOCK ? 2 : 1),
                        List.of(alibi.who()));
    }

    /** The one that goes with this kind of alibi: a clock can be compared, and a figure does something. */
    public void signature(boolean key) {
        switch (alibi.kind()) {
            case CLOCK -> {
                Span real = sketch.log.all(Happening.Hosted.class).get(0).span();
                int quarter = sketch.dice.between(real.from(), real.to());
                if (key && sketch.isDeep()) {
                    new Bystanders(sketch).timedByALiar(quarter, alibi.people().get(1));
                } else {
                    new Timekeepers(sketch)
                            .sound(quarter, who -> !alibi.people().contains(who));
                }
                // The host may not have heard the thing itself, but only what it did to the household.
                if (sketch.isDeep() && (key || (!alibi.forged() && sketch.dice.percent(50)))) {
                    sketch.log.add(new Happening.Echoed(
                            sketch.take(Props.Shelf.ECHOES, any -> true).thing(), quarter));
                }
            }
            case FIGURE, VOICE -> {
                Part part = alibi.kind() == Assumption.VOICE ? Part.VOICE : Part.FIGURE;
                Prop prop = new Appearances(sketch).prop(part);
                new Knacks(sketch)
                        .show(
                                part,
                                prop,
                                alibi.span().length() == 1 ? "calling" : prop.sort(),
                                alibi.forged() ? alibi.people() : List.of());
            }
            default -> telltale(key);
        }
    }

    /** Something there is out of order. If it is the key to the case, it is as deep as the rank asks. */
    public void telltale(boolean key) {
        telltale(
                new Telltales(sketch)
                        .take(
                                alibi.kind(),
                                alibi.kind() == Assumption.VOICE
                                        ? new Appearances(sketch)
                                                .prop(Part.VOICE)
                                                .sort()
                                        : sketch.kind(alibi.place())),
                key);
    }

    public void telltale(Prop prop, boolean key) {
        Telltales telltales = new Telltales(sketch);
        PlaceId site = alibi.kind() == Assumption.FIGURE
                ? sketch.village.person(alibi.who()).home()
                : alibi.place();
        if (!alibi.forged()) {
            telltales.innocent(prop, site, alibi.span());
            return;
        }
        // A clock is got at before the call and a coat before it is worn, and a pair never came at all.
        int quarter = switch (alibi.kind()) {
            case CLOCK, PAIR -> 0;
            case FIGURE -> alibi.span().from() - 2;
            default -> alibi.span().from() + 1;
        };
        telltales.guilty(
                prop, site, quarter, alibi.span(), key, who -> !alibi.people().contains(who));
    }

    /** In a deep case it may go by a sound, which for a false alibi only a liar has timed. */
    private void sight(PlaceId place, int quarter, boolean striking) {
        boolean landmark = sketch.isDeep() && (alibi.forged() || sketch.dice.percent(50));
        Span span = landmark ? Span.at(quarter) : brief(quarter);
        if (striking) {
            new Timekeepers(sketch).sight(place, span, true);
        } else {
            new Timekeepers(sketch).spectacle(place, span);
        }
        if (landmark && alibi.forged()) {
            new Bystanders(sketch).timedByALiar(quarter, alibi.who());
        } else if (landmark) {
            Snag.ifItFits(() -> new Timekeepers(sketch)
                    .sound(quarter, who -> !alibi.people().contains(who)));
        }
    }

    /** Two quarter-hours that have this one, and lie on the same side of the alibi's end. */
    private Span brief(int quarter) {
        return quarter == alibi.span().to() || quarter == sketch.log.evening().length() - 1
                ? new Span(quarter - 1, quarter)
                : new Span(quarter, quarter + 1);
    }

    private int within() {
        return sketch.dice.between(alibi.span().from(), alibi.span().to());
    }
}
