package roguedetective.evidence.claim;

import java.util.List;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.village.PersonId;

/** Claims about the news that the victim was keeping close, and about who had heard it. */
public sealed interface Tidings extends Claim {
    /** What the paper tells. */
    record News(Thing paper) implements Tidings {
        @Override
        public Matter matter() {
            return Matter.FIND;
        }

        @Override
        public List<Thing> things() {
            return List.of(paper);
        }
    }

    /** The killer wrote the letter, and used words in it that come from the news. It does not say so: that is for a reader to see. */
    record Warning(Thing letter, Thing news) implements Tidings {
        @Override
        public Matter matter() {
            return Matter.FIND;
        }

        @Override
        public List<Thing> things() {
            return List.of(letter);
        }
    }

    /** Someone did what shows that they had heard the news before the murder, or that they had not. */
    record Inkling(PersonId who, Thing news, boolean knew) implements Tidings {
        @Override
        public Matter matter() {
            return Matter.TIE;
        }

        @Override
        public List<PersonId> about() {
            return List.of(who);
        }

        @Override
        public List<Thing> things() {
            return List.of(news);
        }
    }
}
