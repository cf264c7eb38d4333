package roguedetective.play;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Assets;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Entry;
import roguedetective.grid.Dice;
import roguedetective.grid.Paths;
import roguedetective.mystery.Clue;
import roguedetective.mystery.Mystery;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** The case and its progress together, as actions work on them. Only this package can see inside. */
public final class World {
    static final int LOG_LIMIT = 400;

    final Mystery mystery;
    final Village village;
    final Progress state;
    final Assets assets;
    final Casebook casebook = new Casebook();
    final Paths paths;
    final Villagers villagers = new Villagers(this);
    final Doors doors = new Doors(this);
    final Eyes eyes;
    final Kit kit = new Kit(this);
    final Foes foes = new Foes(this);
    final Standing standing = new Standing(this);
    final List<Event> events = new ArrayList<>();
    /** The person being talked to, during an action that is talk. */
    @Nullable
    PersonId partner;

    private final KillersMoves killer = new KillersMoves(this);

    World(Mystery mystery, Progress state, Assets assets) {
        this.mystery = mystery;
        this.state = state;
        this.assets = assets;
        village = mystery.village();
        eyes = new Eyes(this);
        paths = village.terrain().paths();
        for (int index : state.learned) {
            note(mystery.clues().get(index));
        }
    }

    Clock clock() {
        return new Clock(state.tick);
    }

    Clock inquest() {
        return new Clock(mystery.inquestHour() * Clock.HOUR);
    }

    boolean isOver() {
        return state.outcome != null && !state.chase;
    }

    boolean isBelow() {
        return village.cellars().isBelow(state.at);
    }

    Dice dice() {
        return Dice.of(mystery.seed() + state.rolls++);
    }

    /** Lets the village move on. */
    void spend(int ticks) {
        for (int i = 0; i < ticks && !isOver(); i++) {
            state.tick++;
            villagers.step();
            eyes.blink();
            foes.act();
            if (state.outcome == null && state.tick % Clock.MINUTE == 0) {
                everyMinute();
            }
        }
    }

    void spendMinutes(int minutes) {
        spend(minutes * Clock.MINUTE);
    }

    private void everyMinute() {
        int left = inquest().minutesSince(clock());
        if (left <= 0) {
            end(Verdict.UNSOLVED, "end.inquest");
        } else if (left == 60 || left == 15) {
            warn("inquest.near", Slots.of("minutes", left));
        } else if (state.setup.danger() && partner == null) {
            killer.consider();
        }
        if (state.tick % Clock.HOUR == 0 && clock().isBedtime()) {
            state.health = Math.min(state.maxHealth, state.health + 1);
        }
    }

    void end(Verdict verdict, String key) {
        state.chase = false;
        state.outcome = new Outcome(verdict, false, List.of(words(key, new Slots())));
    }

    /** Puts a clue in the casebook and reports it. */
    void learn(int index) {
        Clue clue = mystery.clues().get(index);
        if (!casebook.has(clue.note())) {
            state.learned.add(index);
        }
        report(
                clue.speaker() == null || partner == null ? Event.Kind.NARRATION : Event.Kind.SPEECH,
                clue.words(),
                note(clue).number());
    }

    /** Points to the entry that a clue already has. */
    void recall(int index, String words) {
        report(Event.Kind.NARRATION, words, note(mystery.clues().get(index)).number());
    }

    /** Positions of the clues that fit. */
    List<Integer> clues(Predicate<Clue> fits) {
        List<Integer> found = new ArrayList<>();
        for (int index = 0; index < mystery.clues().size(); index++) {
            if (fits.test(mystery.clues().get(index))) {
                found.add(index);
            }
        }
        return found;
    }

    boolean knows(int clue) {
        return casebook.has(mystery.clues().get(clue).note());
    }

    private Entry note(Clue clue) {
        return casebook.note(clue.fact(), clue.speaker(), clue.heldBack(), clue.note(), clue.words());
    }

    String words(String key, Slots slots) {
        return assets.phrases("narration").say(key, state.rolls++, slots.and("victim", village.victim()));
    }

    void narrate(String key, Slots slots) {
        report(Event.Kind.NARRATION, words(key, slots), 0);
    }

    void narrate(String key) {
        narrate(key, new Slots());
    }

    void warn(String key, Slots slots) {
        report(Event.Kind.WARNING, words(key, slots), 0);
    }

    void refuse(String key, Slots slots) {
        report(Event.Kind.REFUSAL, words(key, slots), 0);
    }

    void refuse(String key) {
        refuse(key, new Slots());
    }

    void report(Event.Kind kind, String text, int entry) {
        Event event = new Event(kind, text, partner, entry);
        events.add(event);
        if (state.log.size() >= LOG_LIMIT) {
            state.log.remove(0);
        }
        state.log.add(event);
    }
}
