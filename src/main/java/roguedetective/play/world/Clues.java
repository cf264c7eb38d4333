package roguedetective.play.world;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Clue;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;
import roguedetective.play.state.Notebook;
import roguedetective.play.values.Event;
import roguedetective.village.PersonId;

/** The case's clues by their place in its list, and the learning of them. */
public final class Clues {
    private final CaseFile file;
    private final Notebook notebook;
    private final Narration tell;

    Clues(CaseFile file, Notebook notebook, Narration tell) {
        this.file = file;
        this.notebook = notebook;
        this.tell = tell;
        notebook.learned().forEach(this::note);
    }

    public Clue get(int index) {
        return file.clues().get(index);
    }

    public List<Integer> where(Predicate<Clue> fits) {
        List<Integer> found = new ArrayList<>();
        for (int index = 0; index < file.clues().size(); index++) {
            if (fits.test(get(index))) {
                found.add(index);
            }
        }
        return found;
    }

    public boolean isKnown(int index) {
        return notebook.casebook().has(get(index).fact());
    }

    public boolean isALie(Clue clue) {
        return Lists.any(file.lies(), lie -> lie.id().equals(clue.fact().id()));
    }

    /** Whoever has told a lie, once for each. */
    public List<PersonId> liars() {
        return Lists.map(file.lies(), lie -> lie.speaker().orElseThrow());
    }

    /** Puts a clue in the casebook and reports it. */
    public void learn(int index) {
        if (!isKnown(index)) {
            notebook.learn(index);
        }
        Clue clue = get(index);
        tell.report(
                clue.speaker() == null || !tell.isTalking() ? Event.Kind.NARRATION : Event.Kind.SPEECH,
                clue.words(),
                note(index).number());
    }

    /** Points to the entry that a clue already has. */
    public void recall(int index, String words) {
        tell.report(Event.Kind.NARRATION, words, note(index).number());
    }

    private Entry note(int index) {
        Clue clue = get(index);
        return notebook.casebook().note(clue.fact(), clue.speaker(), clue.heldBack(), clue.note(), clue.words());
    }
}
