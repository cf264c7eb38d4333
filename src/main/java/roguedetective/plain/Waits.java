package roguedetective.plain;

import java.util.Optional;
import java.util.OptionalInt;
import roguedetective.plain.typed.Times;
import roguedetective.plain.typed.Unclear;
import roguedetective.plain.typed.Words;
import roguedetective.play.action.Wait;
import roguedetective.play.known.View;
import roguedetective.play.values.GameTime;

/** Turns the words after "wait" or "sleep" into a wait. */
final class Waits {
    private static final int MORNING = 7 * 60;
    private static final int USUAL_MINUTES = 10;
    private static final int MOST_HOURS = 48;

    private Waits() {}

    /** @param twelveHour whether "until 2" is the next two o'clock, as a person means it; in a script it is 02:00 */
    static Wait of(Words words, boolean sleep, boolean twelveHour, View view) {
        GameTime now = view.time();
        boolean until = words.has("until", "till", "til");
        Optional<Times.Time> time = Times.written(words);
        if (time.isEmpty() && words.has("inquest")) {
            if (view.setup().relaxed()) {
                throw new Unclear("The inquest is waiting for you.");
            }
            return new Wait(view.inquest().tick() - now.tick());
        }
        if (time.isEmpty() && words.has("morning")) {
            return Wait.until(MORNING, now);
        }
        if (until || words.matches(".*([0-9] ?[ap]m|oclock)")) {
            time = Times.said(words).or(() -> Times.named(words));
            if (time.isEmpty() && !(sleep && words.numbers().isEmpty())) {
                throw new Unclear("Say: wait until 14:00, until noon, or until morning.");
            }
        }
        if (time.isPresent()) {
            int minute = time.get().minutes();
            int other = (minute + 12 * 60) % (24 * 60);
            return Wait.until(
                    twelveHour && !time.get().exact() && now.minutesUntil(other) < now.minutesUntil(minute)
                            ? other
                            : minute,
                    now);
        }
        OptionalInt minutes = Times.minutes(words);
        if (minutes.orElse(0) > MOST_HOURS * 60) {
            throw new Unclear("You can wait at most " + MOST_HOURS + " hours at a time.");
        }
        return sleep && minutes.isEmpty() ? Wait.until(MORNING, now) : Wait.minutes(minutes.orElse(USUAL_MINUTES));
    }
}
