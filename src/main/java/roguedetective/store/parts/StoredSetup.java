package roguedetective.store.parts;

import roguedetective.play.values.Setup;

/** How a case is being played. */
public record StoredSetup(Setup.Mode mode, boolean danger, boolean repeat) {
    public static StoredSetup of(Setup setup) {
        return new StoredSetup(setup.mode(), setup.danger(), setup.repeat());
    }
}
