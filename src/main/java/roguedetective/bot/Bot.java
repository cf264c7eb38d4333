package roguedetective.bot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.deduction.Accusation;
import roguedetective.deduction.Contradiction;
import roguedetective.deduction.Proof;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;
import roguedetective.play.Accuse;
import roguedetective.play.Errand;
import roguedetective.play.Event;
import roguedetective.play.GiveUp;
import roguedetective.play.Investigation;
import roguedetective.play.Item;
import roguedetective.play.Journey;
import roguedetective.play.Lead;
import roguedetective.play.Show;
import roguedetective.play.Use;
import roguedetective.play.View;
import roguedetective.play.Wait;

/** Plays a case as a careful detective would: hears everyone, follows up what turns up, puts lies to liars, and accuses when it has a proof. */
public final class Bot {
    private static final int MOST_ERRANDS = 2000;

    private final Investigation game;
    private final View view;
    private final List<Errand> played = new ArrayList<>();
    private final Set<String> shown = new HashSet<>();

    public Bot(Investigation game) {
        this.game = game;
        view = game.view();
    }

    /** Plays to the end, and gives what it did. */
    public List<Errand> play() {
        while (!view.isOver()) {
            step();
        }
        return played;
    }

    /** Runs one errand. */
    public void step() {
        Errand errand = played.size() < MOST_ERRANDS ? choose() : new Errand.Do(new GiveUp());
        Journey journey = new Journey(view, errand);
        List<Event> events = game.run(journey);
        played.add(errand);
        if (journey.isCompleted() && errand instanceof Errand.Call call && call.action() instanceof Show show) {
            shown.add(show.toString());
        }
        if (!view.isOver() && Lists.any(events, event -> event.kind() == Event.Kind.REFUSAL)) {
            // A locked door or a sulk: either mends itself with time.
            Errand wait = new Errand.Do(
                    Wait.minutes(view.clock().isBedtime() ? view.clock().minutesUntil(7 * 60) : 10));
            game.run(new Journey(view, wait));
            played.add(wait);
        }
    }

    private Errand choose() {
        if (view.isChase()) {
            return new Errand.Fight();
        }
        Optional<Item> whistle = Lists.first(view.detective().carried(), item -> item.effect() == Item.Effect.WHISTLE);
        if (whistle.isPresent() && Lists.any(view.foesInSight(), View.Menace::hostile)) {
            return new Errand.Do(new Use(whistle.get()));
        }
        List<Lead> leads = new ArrayList<>(view.leads());
        List<Entry> entries = view.casebook().entries();
        Optional<Proof> proof = view.solver()
                .prove(entries)
                .filter(found -> found.accusation().cited().size() <= Accusation.MAX_CITED);
        if (proof.isPresent() && leads.isEmpty()) {
            return accuse(proof.get().accusation());
        }
        for (Contradiction lie : Contradiction.among(entries, view.village())) {
            Show show = new Show(lie.speaker(), lie.evidence().number());
            if (!shown.contains(show.toString())) {
                leads.add(new Lead(
                        "",
                        new Errand.Call(lie.speaker(), show),
                        view.usualPlace(lie.speaker()).anchor(),
                        false));
            }
        }
        return leads.isEmpty()
                ? new Errand.Do(new GiveUp())
                : Lists.least(leads, this::trouble).errand();
    }

    /** Nearest first, but the scene before anything, and a trail before it goes cold. */
    private int trouble(Lead lead) {
        if (lead.errand() instanceof Errand.Call call && view.canTalkTo(call.who())) {
            return lead.urgent() ? -300 : 0;
        }
        return view.above().stepsTo(lead.near())
                + 1
                - (lead.urgent() ? 200 : lead.errand() instanceof Errand.Comb ? 15 : 0);
    }

    private static Errand accuse(Accusation charge) {
        return new Errand.Do(new Accuse(
                charge.accused(), charge.weapon(), charge.motive(), Lists.map(charge.cited(), Entry::number)));
    }
}
