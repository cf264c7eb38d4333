package roguedetective.classic.generator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import roguedetective.casefile.Rank;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.solver.Syllabus;
import roguedetective.classic.technique.Technique;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Named;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Terms;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** Tells what really happened. */
final class Denouement {
    private final Draft draft;
    private final Murder murder;
    private final Assets assets;
    private final Phrases words;

    Denouement(Draft draft, Assets assets) {
        this.draft = draft;
        this.assets = assets;
        murder = draft.murder;
        words = assets.phrases("truth");
    }

    List<String> story() {
        String why = Slots.of("who", inFullOnce(draft.killer))
                .and("victim", inFullOnce(draft.village.victim()))
                .fill(Objects.requireNonNull(draft.grudges.get(draft.killer.id()))
                        .why());
        Terms brief = Terms.brief(draft.village, ClassicHours.EVENING, assets);
        Slots slots = Slots.of("who", brief.person(draft.killer.id()))
                .and("victim", brief.person(draft.village.victim().id()))
                .and("place", murder.scene())
                .and("time", ClassicHours.EVENING.clock(murder.quarter()))
                .and("thing", murder.weapon().thing())
                .and("store", murder.weaponHome())
                .and("hide", murder.hide())
                .and("body", murder.body())
                .and("inn", draft.village.placeOfKind("inn"));
        slots.and("deed", words.part("deed." + murder.weapon().way(), slots));
        List<String> deed = new ArrayList<>();
        if (!draft.premise.plot().weaponAtScene()) {
            deed.add(words.say(
                    murder.weaponHome().id().equals(draft.killer.home()) ? "weapon.own" : "weapon.fetched", slots));
        }
        deed.add(slots.fill(draft.dice.pick(draft.premise.plot().tellings())));
        for (Technique twist : Syllabus.newAt(Rank.SUPERINTENDENT)) {
            if (draft.premise.has(twist)) {
                deed.add(words.say(English.key(twist), slots));
            }
        }
        deed.add(words.say(murder.isByTunnel() ? "hidden.below" : "hidden", slots));
        return List.of(why, String.join(" ", deed));
    }

    private static Named inFullOnce(Person person) {
        Set<String> used = new HashSet<>();
        return form -> person.form(form.isEmpty() && !used.add(form) ? "first" : form);
    }

    List<String> secrets() {
        List<String> secrets = new ArrayList<>();
        for (Liar liar : draft.liars.subList(1, draft.liars.size())) {
            PersonId partner = liar.partner();
            Slots slots = Slots.of("who", draft.village.person(liar.who()));
            if (partner != null) {
                slots.and("partner", draft.village.person(partner));
            }
            if (partner == null || partner.index() > liar.who().index()) {
                secrets.add(slots.fill(liar.secret().reveal()));
            }
        }
        for (Draft.Shield shield : draft.shields) {
            secrets.add(words.say(
                    "shield",
                    Slots.of("who", draft.village.person(shield.who()))
                            .and("other", draft.village.person(shield.loved().who()))));
        }
        if (draft.mislaid != null) {
            secrets.add(words.say(
                    "mislaid",
                    Terms.spoken(draft.village, ClassicHours.EVENING, assets, null)
                            .of(draft.mislaid)));
        }
        secrets.add(words.say(
                "secondStory",
                Slots.of("who", draft.killer)
                        .and("secret", draft.liars.get(0).secret().name())));
        return secrets;
    }
}
