package roguedetective.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import roguedetective.content.BadInput;
import roguedetective.content.TextFile;

/** The folders that the game keeps things in. */
public record Home(Path data, Path config) {
    private static final String NAME = "rogue-detective";

    public static Home at(Path folder) {
        return new Home(folder, folder);
    }

    /** Throws {@link BadInput} if Java cannot spell the folder's name. */
    public static Home find(Map<String, String> environment, String system) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(TextFile::path);
        Supplier<Path> user =
                () -> variable.apply("HOME").orElseGet(() -> TextFile.path(System.getProperty("user.home")));
        Optional<Path> chosen = variable.apply("ROGUE_DETECTIVE_HOME");
        if (chosen.isPresent()) {
            return at(chosen.get());
        }
        if (system.startsWith("Windows")) {
            return at(variable.apply("APPDATA").orElseGet(user).resolve(NAME));
        }
        if (system.startsWith("Mac")) {
            return at(user.get().resolve("Library/Application Support").resolve(NAME));
        }
        // The XDG specification says to ignore a relative path, which would move with the working folder.
        BiFunction<String, String, Path> xdg = (name, usual) -> variable.apply(name)
                .filter(Path::isAbsolute)
                .orElseGet(() -> user.get().resolve(usual))
                .resolve(NAME);
        return new Home(xdg.apply("XDG_DATA_HOME", ".local/share"), xdg.apply("XDG_CONFIG_HOME", ".config"));
    }

    Path cases() {
        return data.resolve("cases");
    }

    public Path reports() {
        return data.resolve("reports");
    }

    public Path settings() {
        return config.resolve("settings.json");
    }
}
