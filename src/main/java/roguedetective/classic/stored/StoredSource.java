package roguedetective.classic.stored;

import roguedetective.casefile.truth.Prompt;
import roguedetective.casefile.truth.Source;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;

/** Where a clue is to be had, as it is stored. */
sealed interface StoredSource {
    Source source();

    static StoredSource of(Source source) {
        return source.match(new Source.Each<StoredSource>() {
            @Override
            public StoredSource told(PersonId by, Prompt prompt) {
                return new Told(by, prompt);
            }

            @Override
            public StoredSource found(Point at) {
                return new Found(at);
            }

            @Override
            public StoredSource later(Point at) {
                return new Later(at);
            }

            @Override
            public StoredSource plaster() {
                return new Plaster();
            }
        });
    }

    record Told(PersonId by, Prompt prompt) implements StoredSource {
        @Override
        public Source source() {
            return new Source.Told(by, prompt);
        }
    }

    record Found(Point at) implements StoredSource {
        @Override
        public Source source() {
            return new Source.Found(at);
        }
    }

    record Later(Point at) implements StoredSource {
        @Override
        public Source source() {
            return new Source.Later(at);
        }
    }

    record Plaster() implements StoredSource {
        @Override
        public Source source() {
            return new Source.Plaster();
        }
    }
}
