package roguedetective.mystery;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import roguedetective.content.Assets;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Background;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Finding;
import roguedetective.evidence.Span;
import roguedetective.evidence.Terms;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Puts words on the clues of a case that is to be dealt. */
final class Script {
    private static final String ANYONE = "anyone";

    private final Draft draft;
    private final Assets assets;
    private final Village village;
    private final Dice dice;
    /** Each speaker goes through their wordings in turn, so that none comes twice running. */
    private final Map<String, Integer> turns = new HashMap<>();

    Script(Draft draft, Assets assets) {
        this.draft = draft;
        this.assets = assets;
        village = draft.village;
        dice = draft.dice;
    }

    Clue write(Clue clue) {
        Fact fact = clue.fact();
        Slots brief = Terms.brief(village, assets).of(fact);
        String note = fact instanceof Background.Motive motive
                ? brief.fill(grudge(motive).note())
                : assets.phrases("notes").say(fact.key(), brief);
        PersonId speaker = clue.speaker();
        Slots slots = Terms.spoken(village, assets, speaker).of(fact);
        return new Clue(
                fact,
                clue.source(),
                clue.heldBack(),
                note,
                speaker == null ? narrate(fact, slots) : speak(village.person(speaker), fact, slots));
    }

    private String narrate(Fact fact, Slots slots) {
        if (fact instanceof Background.Motive motive) {
            return slots.fill(dice.pick(grudge(motive).paper()));
        }
        String words = assets.phrases("findings").say(fact.key(), dice, slots);
        if (fact instanceof Finding.WeaponFound found) {
            Weapon weapon = Lists.first(
                            draft.tables.weapons(), each -> each.thing().equals(found.thing()))
                    .orElseThrow();
            return words + " " + (found.used() ? weapon.used() : weapon.clean());
        }
        return words;
    }

    private String speak(Person speaker, Fact fact, Slots slots) {
        String key = fact.key();
        if (fact instanceof Background.Motive motive) {
            slots.and("gossip", slots.fill(dice.pick(grudge(motive).gossip())));
        } else if (fact instanceof Testimony.Admission) {
            Liar liar = draft.liar(speaker.id()).orElseThrow();
            PersonId partner = liar.partner();
            if (partner != null) {
                slots.and("partner", village.person(partner));
            }
            slots.and("secret", slots.fill(dice.pick(liar.secret().confessions())));
            key = "confess";
        } else if (fact instanceof Finding.Missing) {
            key = "missing.told";
        }
        // Routine facts are mostly told plainly: a turn of phrase wears thin if it comes with every one.
        boolean plainly = speaker.isSuspect() && assets.voice(ANYONE).has(key) && dice.percent(55);
        String words = next(plainly ? ANYONE : speaker.voice(), key, slots);
        if (fact instanceof Testimony.Sighting seen && seen.about().size() > 1) {
            // "Ann and Tom and I" wants one "and".
            String list = slots.fillPart("{people}");
            words = words.replace(list + " and ", list.replace(" and ", ", ") + " and ");
        }
        return words + afterthought(speaker, fact);
    }

    /** Why a noise was ignored, or why someone stood about in the dark. */
    private String afterthought(Person speaker, Fact fact) {
        if (fact instanceof Testimony.Noise noise) {
            return " " + next(ANYONE, "excuse." + noise.sound(), new Slots());
        }
        boolean loiters = fact instanceof Testimony.Story story
                && !story.revised()
                && speaker.isSuspect()
                && IntStream.range(2, Span.QUARTERS)
                        .anyMatch(quarter ->
                                village.place(story.path().get(quarter)).isOutdoors()
                                        && new HashSet<>(story.path().subList(quarter - 2, quarter + 1)).size() == 1);
        return loiters ? " " + next(ANYONE, "pastime", new Slots()) : "";
    }

    private String next(String voice, String key, Slots slots) {
        Phrases phrases = assets.voice(voice);
        return (phrases.has(key) ? phrases : assets.phrases("findings"))
                .say(key, turns.merge(voice + key, dice.below(1000), (last, unused) -> last + 1), slots);
    }

    private Grudge grudge(Background.Motive motive) {
        return Objects.requireNonNull(draft.grudges.get(motive.who()));
    }
}
