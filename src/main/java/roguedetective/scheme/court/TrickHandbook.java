package roguedetective.scheme.court;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import roguedetective.casefile.Aim;
import roguedetective.casefile.Argument;
import roguedetective.casefile.Brief;
import roguedetective.casefile.Contradiction;
import roguedetective.casefile.Handbook;
import roguedetective.casefile.Hint;
import roguedetective.casefile.HintId;
import roguedetective.casefile.Knowledge;
import roguedetective.casefile.Lead;
import roguedetective.casefile.Rank;
import roguedetective.casefile.Rulebook;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** The handbook of a case with a trick. Its leads name only the scene, the victim's house and the people. */
public record TrickHandbook(Casework work) implements Handbook {
    public static Rulebook rulebook(Assets assets, ToIntFunction<Rank> suspects) {
        Phrases words = assets.phrases("cases/constable");
        Map<Rank, String> ranks = new EnumMap<>(Rank.class);
        for (Rank rank : Rank.values()) {
            ranks.put(rank, suspects.applyAsInt(rank) + " suspects. " + words.say("rank." + English.key(rank)));
        }
        return new Rulebook(
                words.all("rules"), words.all("reasoning"), words.all("court"), words.all("court.brief"), ranks);
    }

    @Override
    public Rulebook rulebook() {
        return rulebook(work.assets(), rank -> work.brief().village().suspects().size());
    }

    @Override
    public Optional<Argument> argument() {
        return Optional.of(new Debate(work));
    }

    @Override
    public List<Topic> statement(Person person) {
        return person.isSuspect() ? Topic.General.STATEMENT : List.of(Topic.General.VICTIM, Topic.General.SEEN);
    }

    @Override
    public List<Lead> leads(Knowledge known) {
        Brief brief = work.brief();
        Village village = brief.village();
        Phrases words = words();
        Place scene = village.place(brief.bodyFound());
        List<Lead> leads = new ArrayList<>();
        if (!known.hasSearched(brief.body())) {
            leads.add(new Lead(HintId.of("body"), words.say("lead.body"), new Aim.Body(), brief.body(), true));
        }
        if (!known.hasSearched(scene)) {
            leads.add(new Lead(
                    HintId.of("scene"),
                    words.say("lead.scene", Slots.of("place", scene)),
                    new Aim.Ground(scene.id()),
                    brief.body(),
                    true));
        }
        Place house = village.place(village.victim().home());
        if (!house.equals(scene) && !known.hasSearched(house)) {
            leads.add(new Lead(
                    HintId.of("papers"),
                    words.say("lead.papers", work.slots().and("place", house)),
                    new Aim.Ground(house.id()),
                    house.anchor(),
                    false));
        }
        for (Person person : village.living()) {
            List<Topic> fresh = Lists.where(statement(person), topic -> !known.hasAsked(person.id(), topic));
            if (!fresh.isEmpty()) {
                leads.add(new Lead(
                        HintId.of("statement", person.id().index()),
                        words.say(person.isSuspect() ? "lead.suspect" : "lead.official", Slots.of("who", person)),
                        new Aim.Interview(person.id(), fresh),
                        known.usualPlace(person.id()).anchor(),
                        !person.isSuspect()));
            }
        }
        leads.sort(Comparator.comparing(lead -> !lead.urgent()));
        return leads;
    }

    @Override
    public List<Hint> hints(Casebook casebook) {
        return new TrickHints(work, words()).from(casebook, contradictions(casebook));
    }

    @Override
    public List<Contradiction> contradictions(Casebook casebook) {
        Set<PersonId> settled = new HashSet<>(Lists.map(
                casebook.entries(Matter.SECRET), entry -> entry.fact().speaker().orElseThrow()));
        return Lists.map(
                Lists.where(work.flaws(casebook), flaw -> settled.add(flaw.liar())),
                flaw -> new Contradiction(
                        flaw.liar(),
                        casebook.entry(flaw.story()).orElseThrow(),
                        casebook.entry(Collections.max(flaw.entries())).orElseThrow()));
    }

    @Override
    public PlaceId scene(Casebook casebook) {
        return work.brief().bodyFound();
    }

    private Phrases words() {
        return work.assets().phrases("cases/constable");
    }
}
