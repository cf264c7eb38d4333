package roguedetective.cli;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import roguedetective.content.BadInput;
import roguedetective.grid.Lists;

/**
 * A command line as it was given.
 *
 * @param command a subcommand, or {@link #PLAY}
 * @param answer the help or version text, if that is all that was asked for
 */
record Flags(String command, Map<Flag, String> given, Optional<String> answer) {
    static final String PLAY = "play";

    /** Throws {@link BadInput} for a wrong call. */
    static Flags parse(String... arguments) {
        return plain(arguments).orElseGet(() -> Usage.parse(arguments));
    }

    /** A call that only starts the game, spelled the plainest way, is read here: picocli takes 70 ms to wake. */
    static Optional<Flags> plain(String... arguments) {
        Map<Flag, String> given = new EnumMap<>(Flag.class);
        Deque<String> words = new ArrayDeque<>(Arrays.asList(arguments));
        while (!words.isEmpty()) {
            String word = words.remove();
            Optional<Flag> flag =
                    Lists.first(Flag.of(PLAY), each -> each.spelling().equals(word));
            String value = flag.isEmpty() || flag.get().label.isEmpty() ? "" : words.poll();
            if (flag.isEmpty() || value == null || value.startsWith("-") || given.put(flag.get(), value) != null) {

                return Optional.empty();
            }
        }
        return Optional.of(new Flags(PLAY, given, Optional.empty()));
    }

    boolean has(Flag flag) {
        return given.containsKey(flag);
    }

    Optional<String> value(Flag flag) {
        return Optional.ofNullable(given.get(flag));
    }
}
