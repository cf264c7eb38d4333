package roguedetective.ui.keys;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.content.Printable;
import roguedetective.content.Slots;
import roguedetective.content.Spelling;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.store.Settings;
import roguedetective.terminal.key.Key;

/** Which key does what on the map. A key that the player binds is taken from whatever had it. */
public final class Keymap {
    private static final List<String> RESERVED =
            List.of("Ctrl+C", "Ctrl+Z", "Ctrl+L", "Ctrl+H", "Ctrl+I", "Ctrl+J", "Ctrl+M");

    private static final List<String> SPARE =
            List.of("Ctrl+T", "F2", "F3", "F4", "F5", "F6", "F7", "F8", "F9", "F10", "F11", "F12");

    private final Map<String, Command> commands = new LinkedHashMap<>();

    public Keymap(Settings settings, Path file) {
        List<String> names = Lists.map(List.of(Command.values()), English::key);
        settings.keys().forEach((name, keys) -> {
            String place = file + ", at keys." + name + ": ";
            if (!names.contains(name)) {
                throw new BadInput(place + "there is no such command." + Spelling.didYouMean(name, names));
            }
            for (String key : keys) {
                Command other = commands.put(spelled(key, place), Command.valueOf(name.toUpperCase(Locale.ROOT)));
                if (other != null && !English.key(other).equals(name)) {
                    throw new BadInput(place + key + " is also given to " + English.key(other) + ".");
                }
            }
        });
        for (Command command : Command.values()) {
            if (!settings.keys().containsKey(English.key(command))) {
                English.split(command.usualKeys).forEach(key -> commands.putIfAbsent(key, command));
            }
            if (command.isRecent() && !commands.containsValue(command)) {
                Lists.first(SPARE, key -> !commands.containsKey(key)).ifPresent(key -> commands.put(key, command));
            }
            if (!commands.containsValue(command)) {
                throw new BadInput(
                        file + ", at keys: " + English.key(command) + " is left with no key. Give it one too.");
            }
        }
    }

    private static String spelled(String typed, String place) {
        String key = typed.equals(" ") ? "Space" : typed.strip();
        if (key.codePointCount(0, key.length()) == 1 && Printable.is(key.codePointAt(0))) {
            return key;
        }
        List<String> known = new ArrayList<>(Key.NAMED);
        for (char letter = 'A'; letter <= 'Z'; letter++) {
            known.add("Ctrl+" + letter);
        }
        known.removeAll(RESERVED);
        return Lists.first(known, key.replace('-', '+')::equalsIgnoreCase)
                .orElseThrow(() -> new BadInput(
                        place + "\"" + typed + "\" is not a key that can be bound." + Spelling.didYouMean(key, known)));
    }

    public Optional<Command> command(Key key) {
        return Optional.ofNullable(commands.get(key.name()));
    }

    public boolean knows(Key key) {
        return command(key).isPresent() || run(key).isPresent();
    }

    public Optional<Direction> direction(Key key) {
        return command(key).flatMap(Command::direction);
    }

    /** A direction with Shift, unless that key has a job of its own. */
    public Optional<Direction> run(Key key) {
        String plain = key.name().startsWith("Shift+")
                ? key.name().substring(6)
                : key.typed().toLowerCase(Locale.ROOT);
        return commands.containsKey(key.name()) || key.is("Paste") ? Optional.empty() : direction(Key.of(plain));
    }

    public List<String> keys(Command command) {
        return Lists.where(commands.keySet(), key -> commands.get(key) == command);
    }

    public String key(Command command) {
        return keys(command).get(0);
    }

    /** A slot for each command's key, for the guided case. */
    public Slots fill(Slots slots) {
        for (Command command : Command.values()) {
            slots.and(English.key(command), key(command));
        }
        return slots;
    }
}
