package roguedetective.store.format1;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import roguedetective.casefile.HintId;
import roguedetective.casefile.Lead;
import roguedetective.casefile.stored.Misfit;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.grid.Lists;
import roguedetective.play.state.Omens;
import roguedetective.play.values.Mark;
import roguedetective.play.values.Subject;
import roguedetective.store.format2.Snapshot;
import roguedetective.store.format2.StoredFieldwork;
import roguedetective.store.format2.StoredState;
import roguedetective.village.PersonId;

/** Turns format 1's state into format 2's. Where format 1 had keys made of words and numbers, they are taken apart here. */
public final class Migration {
    /** Format 1 names no dealer, since there was only the one. */
    public static final String DEALER = "classic";

    private static final Pattern QUESTION = Pattern.compile("(\\d{1,6}) (.+)");
    private static final Pattern SUBJECT = Pattern.compile("(person|entry) (\\d{1,6})");
    private static final Pattern HINT = Pattern.compile("(\\S+)(?: entry| entries)? (\\d[\\d, and]*)");
    private static final String LEAD = "lead ";

    private Migration() {}

    /** Throws {@link Misfit} for a key that format 1 never wrote. */
    public static StoredState of(FirstState old, CaseFile file, Assets assets) {
        List<Lead> open = Snapshot.resume(with(old, List.of()), file, assets)
                .view()
                .legwork()
                .leads();
        List<StoredState.HintSteps> hints = new ArrayList<>();
        old.hints().forEach((key, steps) -> {
            HintId id = hint(key, open, hints.size());
            hints.add(new StoredState.HintSteps(id.kind(), id.numbers(), steps));
        });
        return with(old, hints);
    }

    private static StoredState with(FirstState old, List<StoredState.HintSteps> hints) {
        Map<Omens.Threat, Integer> omens = new TreeMap<>();
        old.omens().forEach((move, tick) -> omens.put(threat(move), tick));
        return new StoredState(
                old.setup(),
                old.tick(),
                old.rolls(),
                new StoredState.Cast(old.at(), old.walkers(), old.foes(), Lists.map(old.moves(), Migration::threat)),
                new StoredState.Condition(old.health(), old.maxHealth()),
                new StoredState.Repute(old.standing(), old.trespassed(), old.blowsStruck()),
                new StoredState.Belongings(old.carried(), old.worn(), old.lying()),
                new StoredState.Doorways(old.openDoors(), old.unlockedDoors()),
                old.seen(),
                new StoredState.Inquiries(old.learned(), Lists.map(old.asked(), Migration::question), old.searched()),
                remarks(old),
                hints,
                old.log(),
                omens,
                StoredState.Argued.NOT,
                StoredState.Talked.NOT,
                StoredFieldwork.NOT,
                new StoredState.Court(old.outcome(), old.chase(), old.arrested()));
    }

    private static StoredState.Question question(String key) {
        Matcher parts = parts(QUESTION, key, "asked");
        return new StoredState.Question(new PersonId(Integer.parseInt(parts.group(1))), parts.group(2));
    }

    private static List<StoredState.Remark> remarks(FirstState old) {
        Set<String> keys = new LinkedHashSet<>(old.marks().keySet());
        keys.addAll(old.notes().keySet());
        return Lists.map(keys, key -> {
            Matcher parts = parts(SUBJECT, key, old.marks().containsKey(key) ? "marks" : "notes");
            return new StoredState.Remark(
                    parts.group(1).equals("person") ? Subject.Kind.PERSON : Subject.Kind.ENTRY,
                    Integer.parseInt(parts.group(2)),
                    old.marks().getOrDefault(key, Mark.NONE),
                    old.notes().getOrDefault(key, ""));
        });
    }

    /** A hint at a lead went by the lead's words. One whose lead is closed needs only to go on counting against the score. */
    private static HintId hint(String key, List<Lead> open, int position) {
        if (key.startsWith(LEAD)) {
            return Lists.first(open, lead -> key.equals(LEAD + lead.text()))
                    .map(Lead::id)
                    .orElse(HintId.of("lead.closed", position));
        }
        Matcher parts = parts(HINT, key, "hints");
        return new HintId(
                parts.group(1), Lists.map(English.split(parts.group(2).replaceAll("\\D+", " ")), Integer::valueOf));
    }

    private static Omens.Threat threat(String move) {
        return switch (move) {
            case "weapon" -> Omens.Threat.TAMPERING;
            case "threat" -> Omens.Threat.LETTER;
            case "ambush" -> Omens.Threat.AMBUSH;
            default -> throw new Misfit("the killer has no move " + Misfit.quoted(move));
        };
    }

    private static Matcher parts(Pattern form, String key, String field) {
        Matcher parts = form.matcher(key);
        Misfit.unless(parts.matches(), field, Misfit.quoted(key) + " cannot be read");
        return parts;
    }
}
