package roguedetective.play.values;

import roguedetective.content.English;

/** How a case ends. */
public enum Verdict {
    CONVICTED,
    ACQUITTED,
    WRONG_PERSON,
    UNSOLVED,
    DEAD;

    public String words() {
        return English.words(this);
    }
}
