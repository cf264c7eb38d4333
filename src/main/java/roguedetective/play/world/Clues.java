package roguedetective.play.world;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Clue;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;
import roguedetective.play.actor.Villagers;
import roguedetective.play.state.Notebook;
import roguedetective.play.values.Event;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** The case's clues by their place in its list, and the learning of them. */
public final class Clues {
    private static final Pattern FIRST_PERSON = Pattern.compile("(?i)\\b(i|me|my|mine|myself)\\b");

    private final CaseFile file;
    private final Notebook notebook;
    private final Villagers villagers;
    private final Narration tell;

    Clues(CaseFile file, Notebook notebook, Villagers villagers, Narration tell) {
        this.villagers = villagers;
        this.file = file;
        this.notebook = notebook;
        this.tell = tell;
        notebook.learned().forEach(this::note);
    }

    /** After the case's own come the routes that can be paced, one for each pair of places. */
    public Clue get(int index) {
        int pair = index - file.clues().size();
        int places = file.brief().village().places().size();
        return pair < 0
                ? file.clues().get(index)
                : file.judge()
                        .paced(new PlaceId(pair / places), new PlaceId(pair % places))
                        .orElseThrow();
    }

    /** How many positions there are. */
    public static int count(CaseFile file) {
        int places = file.brief().village().places().size();
        return file.clues().size() + (file.judge().stage().isPresent() ? places * places : 0);
    }

    public int paced(PlaceId one, PlaceId other) {
        return file.clues().size()
                + one.index() * file.brief().village().places().size()
                + other.index();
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

    /** Whether its teller would tell it, as things stand. A story that has been given up is not told again. */
    public boolean isForthcoming(Clue clue) {
        boolean broken = clue.source()
                .teller()
                .filter(teller -> villagers.of(teller).temper().isBroken())
                .isPresent();
        return (broken ? clue.heldBack() || !isALie(clue) : !clue.heldBack())
                && !(clue.source().isLate() && notebook.casebook().fallen().isEmpty());
    }

    /** Puts a clue in the casebook and reports it. */
    public void learn(int index) {
        Clue clue = get(index);
        Event.Kind kind = clue.speaker() == null || !tell.isTalking() ? Event.Kind.NARRATION : Event.Kind.SPEECH;
        int number = enter(index).number();
        if (file.judge()
                .ensemble()
                .filter(people -> people.loose().contains(index))
                .isPresent()) {
            tell.report(kind, clue.words());
            tell.report(Event.Kind.NOTE, clue.note(), number);
        } else {
            tell.report(kind, clue.words(), number);
        }
    }

    /** As it is said to somebody else. */
    public void overhear(int index) {
        tell.report(Event.Kind.SPEECH, get(index).words(), enter(index).number());
    }

    /** The same at second hand. Words that are all about their teller cannot be borrowed, and give way to the note. */
    public void relay(int index) {
        if (FIRST_PERSON.matcher(get(index).words()).find()) {
            tell.report(Event.Kind.NARRATION, get(index).note(), enter(index).number());
        } else {
            learn(index);
        }
    }

    /** Puts it in the casebook without a word. */
    public Entry enter(int index) {
        if (!isKnown(index)) {
            notebook.learn(index);
        }
        Entry entry = note(index);
        notebook.settle(this::isKnown);
        return entry;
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
