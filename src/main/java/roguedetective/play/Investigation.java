package roguedetective.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.content.Assets;
import roguedetective.evidence.Casebook;
import roguedetective.play.actor.Actors;
import roguedetective.play.actor.FoeKind;
import roguedetective.play.actor.Turns;
import roguedetective.play.ending.Ending;
import roguedetective.play.errand.Journey;
import roguedetective.play.field.Misgivings;
import roguedetective.play.known.View;
import roguedetective.play.state.Progress;
import roguedetective.play.values.Acquaintance;
import roguedetective.play.values.Event;
import roguedetective.play.values.Item;
import roguedetective.play.values.Profile;
import roguedetective.play.values.Setup;
import roguedetective.play.world.Action;
import roguedetective.play.world.World;

/** One case being played. It may be saved from another thread. */
public final class Investigation {
    private final Progress progress;
    private final Actors actors;
    private final World world;
    private Runnable onChange = () -> {};

    private Investigation(CaseFile file, Progress progress, Actors actors, Assets assets) {
        this.progress = progress;
        this.actors = actors;
        world = new World(file, progress, actors, assets);
    }

    public static Investigation open(CaseFile file, Setup setup, Profile detective, Assets assets) {
        return open(file, setup, detective, Acquaintance.NONE, assets);
    }

    public static Investigation open(
            CaseFile file, Setup setup, Profile detective, Acquaintance acquaintance, Assets assets) {
        Investigation game = new Investigation(
                file, Progress.begin(setup, detective, acquaintance), Opening.actors(file.brief()), assets);
        new Opening(game.world).set();
        return game;
    }

    /** A single case for a recruit, with no record behind it. */
    public static Investigation single(CaseFile file, boolean danger, Assets assets) {
        return open(file, new Setup(Setup.Mode.SINGLE, danger, false), Profile.recruit(assets), assets);
    }

    public static Investigation resume(CaseFile file, Progress progress, Actors actors, Assets assets) {
        return new Investigation(file, progress, actors, assets);
    }

    /** Throws if the table of kit or of foes has a wrong value. */
    public static void check(Assets assets) {
        Item.all(assets);
        Item.forFieldwork(assets);
        assets.file("foes").keys().forEach(id -> FoeKind.of(assets, id));
    }

    /** The same case from its beginning, with no tie to this one. */
    public Investigation afresh() {
        return open(world.file, world.setup, Profile.recruit(world.assets), world.assets);
    }

    public View view() {
        return world.view;
    }

    public synchronized List<Event> perform(Action action) {
        if (world.inquest.proceedings().isPresent() && !action.suitsAGathering()) {
            world.tell.refuse("gather.waiting");
        } else if (!world.isOver()) {
            int known = progress();
            Turns.run(action, actors, world);
            world.eyes.remember();
            world.sights.takeIn();
            if (progress() > known) {
                new Misgivings(world).voice();
            }
            onChange.run();
        }
        return world.tell.collect();
    }

    private int progress() {
        Casebook casebook = world.notebook.casebook();
        return casebook.entries().size() + casebook.fallen().size();
    }

    /** Carries an errand through to its end, or until something stops it. */
    public List<Event> run(Journey journey) {
        List<Event> events = new ArrayList<>();
        for (Optional<Action> next = journey.next(); next.isPresent(); next = journey.next()) {
            List<Event> latest = perform(next.get());
            events.addAll(latest);
            journey.observe(latest);
        }
        return events;
    }

    /** The truth, once the case is over and not before. */
    public synchronized Optional<Ending> ending() {
        return world.isOver() ? Optional.of(new Ending(world)) : Optional.empty();
    }

    public synchronized void onChange(Runnable listener) {
        onChange = listener;
    }

    /** Lets a saver copy the state between actions. */
    public synchronized <T> T read(BiFunction<Progress, Actors, T> reader) {
        return reader.apply(progress, actors);
    }

    World world() {
        return world;
    }
}
