package roguedetective.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import roguedetective.content.Assets;
import roguedetective.mystery.Mystery;

/** One case being played. It may be saved from another thread. */
public final class Investigation {
    private final World world;
    private final View view;
    private Runnable onChange = () -> {};

    private Investigation(World world) {
        this.world = world;
        view = new View(world);
    }

    public static Investigation open(Mystery mystery, Setup setup, Detective detective, Assets assets) {
        World world = new World(mystery, new Progress(setup, detective, Opening.startingPoint(mystery)), assets);
        Opening.stage(world);
        return new Investigation(world);
    }

    public static Investigation resume(Mystery mystery, Progress progress, Assets assets) {
        return new Investigation(new World(mystery, progress, assets));
    }

    /** Throws if the table of kit or of foes has a wrong value. */
    public static void check(Assets assets) {
        Item.all(assets);
        assets.file("foes").keys().forEach(id -> Foe.Kind.of(assets, id));
    }

    /** The same case from its beginning, with no tie to this one. */
    public Investigation afresh() {
        return open(world.mystery, world.state.setup, Detective.recruit(world.assets), world.assets);
    }

    public View view() {
        return view;
    }

    public synchronized List<Event> perform(Action action) {
        world.events.clear();
        if (!world.isOver()) {
            action.perform(world);
            world.partner = null;
            world.eyes.remember();
            onChange.run();
        }
        return List.copyOf(world.events);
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
    public Optional<Ending> ending() {
        return world.isOver() ? Optional.of(new Ending(world)) : Optional.empty();
    }

    public synchronized void onChange(Runnable listener) {
        onChange = listener;
    }

    /** Lets a saver read the progress between actions. */
    public synchronized <T> T read(Function<Progress, T> reader) {
        return reader.apply(world.state);
    }
}
