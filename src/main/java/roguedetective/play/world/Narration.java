package roguedetective.play.world;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Assets;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.play.state.Log;
import roguedetective.play.state.Luck;
import roguedetective.play.values.Event;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Puts what happens into words, for the order in hand and for the log. */
public final class Narration {
    private final Village village;
    private final Assets assets;
    private final Luck luck;
    private final Log log;
    private final Consumer<String> listener;
    private final List<Event> fresh = new ArrayList<>();
    private @Nullable PersonId partner;

    Narration(Village village, Assets assets, Luck luck, Log log, Consumer<String> listener) {
        this.listener = listener;
        this.village = village;
        this.assets = assets;
        this.luck = luck;
        this.log = log;
    }

    /** Gives what has been told since it was last asked, and ends any conversation. */
    public List<Event> collect() {
        List<Event> events = List.copyOf(fresh);
        fresh.clear();
        partner = null;
        return events;
    }

    /** Whether anything that should end a wait has been told since then. */
    public boolean callsForAttention() {
        return Lists.any(fresh, event -> event.kind() == Event.Kind.WARNING || event.kind() == Event.Kind.NEWS);
    }

    public void talkTo(PersonId person) {
        partner = person;
    }

    public boolean isTalking() {
        return partner != null;
    }

    public String words(String key, Slots slots) {
        return assets.phrases("narration").say(key, luck.next(), slots.and("victim", village.victim()));
    }

    /** From the words that only a case with fieldwork needs. */
    public String fieldWords(String key, Slots slots) {
        return assets.phrases("cases/fieldwork")
                .say(key, luck.next(), slots.and("victim", village.victim().familiar()));
    }

    public void recount(String key, Slots slots) {
        recount(Event.Kind.NARRATION, key, slots);
    }

    public void recount(Event.Kind kind, String key, Slots slots) {
        report(kind, fieldWords(key, slots));
    }

    public Effort decline(String key, Slots slots) {
        recount(Event.Kind.REFUSAL, key, slots);
        return Effort.NONE;
    }

    public void narrate(String key, Slots slots) {
        report(Event.Kind.NARRATION, words(key, slots));
    }

    public void narrate(String key) {
        narrate(key, new Slots());
    }

    public void warn(String key, Slots slots) {
        report(Event.Kind.WARNING, words(key, slots));
    }

    public void news(String key, Slots slots) {
        report(Event.Kind.NEWS, words(key, slots));
    }

    /** What is refused takes no time. */
    public Effort refuse(String key, Slots slots) {
        report(Event.Kind.REFUSAL, words(key, slots));
        return Effort.NONE;
    }

    public Effort refuse(String key) {
        return refuse(key, new Slots());
    }

    public void report(Event.Kind kind, String text) {
        report(kind, text, 0);
    }

    void report(Event.Kind kind, String text, int entry) {
        Event event = new Event(kind, text, partner, entry);
        fresh.add(event);
        log.add(event);
        listener.accept(text);
    }
}
