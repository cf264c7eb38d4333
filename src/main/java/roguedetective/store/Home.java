package roguedetective.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The folders that the game keeps things in. */
public record Home(Path data, Path config) {
    private static final String NAME = "rogue-detective";

    public static Home at(Path folder) {
        return new Home(folder, folder);
    }

    public static Home find(Map<String, String> environment, String system) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        Path user = variable.apply("HOME").orElse(Path.of(System.getProperty("user.home")));
        Optional<Path> chosen = variable.apply("ROGUE_DETECTIVE_HOME");
        if (chosen.isPresent()) {
            return at(chosen.get());
        }
        if (system.startsWith("Windows")) {
            return at(variable.apply("APPDATA").orElse(user).resolve(NAME));
        }
        if (system.startsWith("Mac")) {
            return at(user.resolve("Library/Application Support").resolve(NAME));
        }
        return new Home(
                variable.apply("XDG_DATA_HOME")
                        .orElse(user.resolve(".local/share"))
                        .resolve(NAME),
                variable.apply("XDG_CONFIG_HOME")
                        .orElse(user.resolve(".config"))
                        .resolve(NAME));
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
