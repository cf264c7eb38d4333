package roguedetective.classic.generator;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import roguedetective.casefile.truth.Clue;
import roguedetective.classic.fact.Bearing;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.table.Grudge;
import roguedetective.classic.table.Weapon;
import roguedetective.content.Assets;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Terms;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Puts words on the clues of a case that is to be dealt. */
final class ClueWriter {
    private static final String ANYONE = "anyone";

    private final Draft draft;
    private final Assets assets;
    private final Village village;
    private final Dice dice;
    /** Each speaker goes through their wordings in turn, so that none comes twice running. */
    private final Map<String, Integer> turns = new HashMap<>();

    ClueWriter(Draft draft, Assets assets) {
        this.draft = draft;
        this.assets = assets;
        village = draft.village;
        dice = draft.dice;
    }

    Clue write(Clue clue) {
        ClassicFact fact = ClassicFact.of(clue.fact());
        Slots brief = Terms.brief(village, ClassicHours.EVENING, assets).of(fact);
        String note = fact.bearing() == Bearing.MOTIVE
                ? brief.fill(grudge(fact).note())
                : assets.phrases("notes").say(fact.key(), brief);
        PersonId speaker = clue.speaker();
        Slots slots =
                Terms.spoken(village, ClassicHours.EVENING, assets, speaker).of(fact);
        return new Clue(
                fact,
                clue.source(),
                clue.heldBack(),
                note,
                speaker == null ? narrate(fact, slots) : speak(village.person(speaker), fact, slots));
    }

    private String narrate(ClassicFact fact, Slots slots) {
        if (fact.bearing() == Bearing.MOTIVE) {
            return slots.fill(dice.pick(grudge(fact).paper()));
        }
        String words = assets.phrases("findings").say(fact.key(), dice, slots);
        return switch (fact.bearing()) {
            case WEAPON_USED -> words + " " + weapon(fact).used();
            case WEAPON_CLEAN -> words + " " + weapon(fact).clean();
            default -> words;
        };
    }

    private String speak(Person speaker, ClassicFact fact, Slots slots) {
        String key = fact.spokenKey();
        if (fact.bearing() == Bearing.MOTIVE) {
            slots.and("gossip", slots.fill(dice.pick(grudge(fact).gossip())));
        } else if (fact.matter() == Matter.SECRET) {
            Liar liar = draft.liar(speaker.id()).orElseThrow();
            PersonId partner = liar.partner();
            if (partner != null) {
                slots.and("partner", village.person(partner));
            }
            slots.and("secret", slots.fill(dice.pick(liar.secret().confessions())));
        }
        // Routine facts are mostly told plainly: a turn of phrase wears thin if it comes with every one.
        boolean plainly = speaker.isSuspect() && assets.voice(ANYONE).has(key) && dice.percent(55);
        String words = next(plainly ? ANYONE : speaker.voice(), key, slots);
        if (fact.bearing() == Bearing.SIGHTING && fact.about().size() > 1) {
            // "Ann and Tom and I" wants one "and".
            String list = slots.fillPart("{people}");
            words = words.replace(list + " and ", list.replace(" and ", ", ") + " and ");
        }
        return words
                + fact.afterthought(village)
                        .map(excuse -> " " + next(ANYONE, excuse, new Slots()))
                        .orElse("");
    }

    private String next(String voice, String key, Slots slots) {
        Phrases phrases = assets.voice(voice);
        return (phrases.has(key) ? phrases : assets.phrases("findings"))
                .say(key, turns.merge(voice + key, dice.below(1000), (last, unused) -> last + 1), slots);
    }

    private Grudge grudge(Fact motive) {
        return Objects.requireNonNull(draft.grudges.get(motive.about().get(0)));
    }

    private Weapon weapon(Fact find) {
        return Lists.first(draft.tables.weapons(), each -> find.object().equals(Optional.of(each.thing())))
                .orElseThrow();
    }
}
