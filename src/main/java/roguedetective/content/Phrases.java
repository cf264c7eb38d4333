package roguedetective.content;

import java.util.List;
import roguedetective.grid.Dice;

/** A file of wordings by key. */
public final class Phrases {
    private final Node file;

    Phrases(Node file) {
        this.file = file;
    }

    public boolean has(String key) {
        return file.has(key);
    }

    /** The key's first wording. */
    public String say(String key, Slots slots) {
        return say(key, 0, slots);
    }

    public String say(String key) {
        return say(key, new Slots());
    }

    public String say(String key, Dice dice, Slots slots) {
        return say(key, dice.below(Integer.MAX_VALUE), slots);
    }

    /** Successive turns go through all the wordings before any comes again. */
    public String say(String key, int turn, Slots slots) {
        List<String> wordings = file.texts(key);
        return slots.fill(wordings.get(Math.floorMod(turn, wordings.size())));
    }

    /** Part of a sentence, so not capitalised. */
    public String part(String key, Slots slots) {
        return slots.fillPart(file.texts(key).get(0));
    }

    public String part(String key) {
        return part(key, new Slots());
    }

    public List<String> all(String key) {
        return file.texts(key);
    }
}
