package roguedetective.classic.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.table.Plot;
import roguedetective.classic.table.Secret;
import roguedetective.classic.technique.Technique;
import roguedetective.evidence.Span;
import roguedetective.grid.Lists;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;

/** Plans the victim's last evening and the killer's. */
final class Killing {
    private final Draft draft;
    private final Murder murder;
    private final Plot plot;
    private final Itinerary killer;

    Killing(Draft draft) {
        this.draft = draft;
        murder = draft.murder;
        plot = draft.premise.plot();
        killer = draft.of(draft.killer);
    }

    /** False if the evening cannot be made to fit. */
    boolean plan() {
        if (!planVictim() || !planCover()) {
            return false;
        }
        List<PlaceId> story = killer.path();
        if (!(murder.isByTunnel() ? goByTunnel() : goOverland())) {
            return false;
        }
        killer.pin(ClassicHours.ALL);
        // The secret is settled with the second story, once everyone else's evening is known.
        Liar liar = new Liar(
                draft.killer.id(),
                story,
                draft.tables.secrets().get(0),
                null,
                murder.scene().id());
        draft.liars.add(liar);
        return !draft.premise.has(Technique.FALSE_ALIBI) || new Loyalties(draft).shield(liar);
    }

    private boolean planVictim() {
        Itinerary victim = draft.of(draft.village.victim());
        if (plot.victimOut()
                && !victim.visit(
                        draft.gatherings.get(0).place(), new Span(draft.dice.below(2), murder.quarter() - 1))) {
            return false;
        }
        return victim.visit(murder.scene().id(), draft.around(plot.victimEarly(), ClassicHours.QUARTERS))
                && (!murder.isMoved() || victim.visit(murder.body().id(), draft.around(-1, ClassicHours.QUARTERS)));
    }

    /** The evening that the killer means to own to, with a call where the weapon is kept. */
    private boolean planCover() {
        Draft.Gathering gathering = draft.dice.pick(draft.gatherings);
        Span open = gathering.span();
        Plot.Cover cover = plot.cover() == Plot.Cover.ANY
                ? draft.dice.pick(List.of(Plot.Cover.HOME, Plot.Cover.HOME, Plot.Cover.LEAVES_EARLY))
                : plot.cover();
        int leaves = murder.quarter() - plot.waits() - 1;
        int back = murder.quarter() + (murder.isMoved() ? 3 : 2);
        boolean covered = switch (cover) {
            case GATHERING ->
                killer.visit(gathering.place(), new Span(Math.min(open.from(), leaves), Math.max(open.to(), back)));
            case LEAVES_EARLY ->
                killer.visit(
                        plot.victimOut() ? draft.gatherings.get(0).place() : gathering.place(),
                        new Span(Math.min(open.from(), leaves), leaves));
            case ARRIVES_LATE -> back <= open.to() && killer.visit(gathering.place(), new Span(back, open.to()));
            default -> true;
        };
        if (draft.premise.has(Technique.FALSE_ALIBI)
                && !new Loyalties(draft)
                        .arrangeCover(
                                draft.killer, new Span(leaves - 1, Math.min(back + 1, ClassicHours.QUARTERS - 1)))) {
            return false;
        }
        PlaceId store = murder.weaponHome().id();
        boolean toHand = plot.weaponAtScene() || killer.quartersAt(store).overlaps(new Span(0, leaves).quarters());
        int call = draft.dice.below(Math.max(1, leaves - 1));
        return covered && (toHand || killer.keep(store, Span.at(call)));
    }

    private boolean goOverland() {
        int quarter = murder.quarter();
        boolean made = killer.keep(murder.scene().id(), draft.around(plot.waits(), 0))
                && (!murder.isMoved() || killer.keep(murder.body().id(), Span.at(quarter + 1)))
                && killer.keep(murder.hide().id(), Span.at(quarter + (murder.isMoved() ? 2 : 1)));
        if (made) {
            goRoundabout();
        }
        return made;
    }

    /** Like the innocent, the killer may be seen on the way, and see things that can be told later. */
    private void goRoundabout() {
        Span guilty = draft.guiltyQuarters();
        if (plot.cover() != Plot.Cover.ARRIVES_LATE && draft.dice.percent(80)) {
            pass(murder.hide(), guilty.to() + 1);
        }
        if (plot.cover() != Plot.Cover.LEAVES_EARLY && draft.dice.percent(60)) {
            pass(murder.scene(), guilty.from() - 1);
        }
    }

    private void pass(Place near, int quarter) {
        draft.dice
                .pickAny(
                        draft.waysides,
                        via -> draft.village.quartersBetween(via.id(), near.id()) == 1
                                && !via.id().equals(murder.hide().id()))
                .ifPresent(via -> killer.visit(via.id(), Span.at(quarter)));
    }

    private boolean goByTunnel() {
        PlaceId way = murder.hide().id();
        int arrives = murder.quarter() - 2;
        Optional<Place> before =
                draft.dice.pickAny(draft.waysides, place -> draft.village.quartersBetween(place.id(), way) == 1);
        return before.isPresent()
                && killer.keep(way, draft.around(2, -1))
                && killer.keep(murder.scene().id(), draft.around(0, 0))
                && killer.keep(way, draft.around(-1, 2))
                && (!killer.at(arrives - 1).equals(way)
                        || killer.keep(before.get().id(), Span.at(arrives - 1)));
    }

    /** The truth, but with the guilty quarters spent alone somewhere near, on a secret errand. */
    boolean planSecondStory() {
        Span gap = draft.guiltyQuarters();
        PlaceId before = killer.at(gap.from() - 1);
        PlaceId after = killer.at(gap.to() + 1);
        List<Place> choices = murder.isByTunnel()
                ? List.of(murder.hide())
                : Lists.where(
                        draft.waysides, each -> !each.id().equals(murder.hide().id()));
        Optional<Place> place = draft.dice.pickAny(
                choices,
                each -> draft.village.quartersBetween(before, each.id()) <= 1
                        && draft.village.quartersBetween(each.id(), after) <= 1
                        && draft.isEmpty(each.id(), gap.quarters(), draft.killer.id()));
        Optional<Secret> secret = place.flatMap(where -> draft.unusedSecret(each -> !each.pair() && each.suits(where)));
        if (place.isEmpty() || secret.isEmpty()) {
            return false;
        }
        List<PlaceId> story = new ArrayList<>(killer.path());
        Collections.fill(story.subList(gap.from(), gap.to() + 1), place.get().id());
        draft.secondStory = story;
        draft.liars.set(
                0,
                new Liar(
                        draft.killer.id(),
                        draft.liars.get(0).story(),
                        secret.get(),
                        null,
                        place.get().id()));
        return true;
    }
}
