package roguedetective.bot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.casefile.Aim;
import roguedetective.casefile.Charge;
import roguedetective.casefile.Contradiction;
import roguedetective.casefile.Lead;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.Investigation;
import roguedetective.play.action.Accuse;
import roguedetective.play.action.GiveUp;
import roguedetective.play.action.Use;
import roguedetective.play.action.Wait;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Journey;
import roguedetective.play.errand.Sleuthing;
import roguedetective.play.known.View;
import roguedetective.play.talk.Show;
import roguedetective.play.values.Event;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Item;
import roguedetective.play.values.Menace;
import roguedetective.play.world.Action;

/** Plays a case as a careful detective would: hears everyone, follows up what turns up, puts lies to liars, and accuses when it has a proof. */
public final class Bot {
    private static final int MOST_ERRANDS = 2000;

    /** Something worth doing, and where. */
    private record Option(Errand errand, Point near, boolean urgent) {}

    private final Investigation game;
    private final View view;
    private final boolean followsCues;
    private final List<Errand> played = new ArrayList<>();
    private final Set<Show> shown = new HashSet<>();

    /** Rats care nothing for the whistle, so below ground it is tried and then left alone until this tick. */
    private int silentUntil;

    public Bot(Investigation game) {
        this(game, true);
    }

    /** One that never thinks of a question for itself, to show how far the leads go. */
    public static Bot byLeadsAlone(Investigation game) {
        return new Bot(game, false);
    }

    /** The working minutes that it takes over the same case, if that is one with fieldwork. */
    public static Optional<Integer> par(Investigation played) {
        if (!played.view().field().isOffered()) {
            return Optional.empty();
        }
        Investigation game = played.afresh();
        new Bot(game).play();
        return Optional.of(game.view().time().wakingMinutes());
    }

    private Bot(Investigation game, boolean followsCues) {
        this.followsCues = followsCues;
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
            shown.add(show);
        }
        if (!view.isOver()
                && Lists.any(events, event -> event.kind() == Event.Kind.REFUSAL)
                && (!(errand instanceof Sleuthing.Trace) || view.time().isBedtime())) {
            // A locked door or a sulk: either mends itself with time.
            Errand wait = new Errand.Do(
                    Wait.minutes(view.time().isBedtime() ? view.time().minutesUntil(7 * 60) : 10));
            game.run(new Journey(view, wait));
            played.add(wait);
        }
    }

    private Errand choose() {
        if (view.isChase()) {
            return new Errand.Fight();
        }
        Optional<Item> whistle = Lists.first(view.detective().carried(), item -> item.effect() == Item.Effect.WHISTLE);
        if (whistle.isPresent()
                && view.time().tick() >= silentUntil
                && Lists.any(view.senses().foesInSight(), Menace::hostile)) {
            silentUntil = view.around().isBelow() ? view.time().tick() + 3 * GameTime.MINUTE : 0;
            return new Errand.Do(new Use(whistle.get()));
        }
        Optional<Action> argued = new Advocate(view).next();
        if (argued.isPresent()) {
            return new Errand.Do(argued.get());
        }
        Optional<Errand> bicycle = Bicycle.fetch(view);
        if (bicycle.isPresent()) {
            return bicycle.get();
        }
        List<Option> options = Lists.map(view.legwork().leads(), Bot::following);
        Optional<Charge> proof = options.isEmpty() ? proof() : Optional.empty();
        if (proof.isPresent()) {
            return new Errand.Do(new Accuse(proof.get()));
        }
        for (Contradiction lie : view.handbook().contradictions(view.casebook())) {
            Show show = new Show(lie.speaker(), lie.evidence().number());
            if (!shown.contains(show)) {
                options.add(new Option(
                        new Errand.Call(lie.speaker(), show),
                        view.senses().usualPlace(lie.speaker()).anchor(),
                        false));
            }
        }
        if (followsCues) {
            // What there is to see is seen on the way, and the rest is thought of only when the leads run out.
            boolean idle = options.isEmpty();
            options.addAll(
                    Lists.map(idle ? view.legwork().cues() : view.legwork().tips(), Bot::following));
        }
        return options.isEmpty()
                ? new Errand.Do(new GiveUp())
                : Lists.least(options, this::trouble).errand();
    }

    /** One particular question at a time, so that each errand can be spelled as a line. */
    private static Option following(Lead lead) {
        Aim aim = lead.aim() instanceof Aim.Interview ask
                        && Lists.any(ask.topics(), topic -> !(topic instanceof Topic.General))
                ? new Aim.Interview(ask.who(), ask.topics().subList(0, 1))
                : lead.aim();
        return new Option(Errand.following(aim), lead.near(), lead.urgent());
    }

    /** Nearest first, but the scene before anything, and a trail before it goes cold. */
    private int trouble(Option option) {
        if (option.errand() instanceof Errand.Call call && view.senses().canTalkTo(call.who())) {
            return option.urgent() ? -300 : 0;
        }
        return view.around().above().stepsTo(option.near())
                + 1
                - (option.urgent() ? 200 : option.errand() instanceof Errand.Comb ? 15 : 0);
    }

    private Optional<Charge> proof() {
        return view.handbook()
                .proof(view.casebook())
                .filter(charge -> charge.cited().size()
                        <= view.handbook().chargeSheet(view.casebook()).mostCited());
    }
}
