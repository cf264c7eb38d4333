package roguedetective.classic.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import roguedetective.casefile.Aim;
import roguedetective.casefile.Brief;
import roguedetective.casefile.Handbook;
import roguedetective.casefile.HintId;
import roguedetective.casefile.Knowledge;
import roguedetective.casefile.Lead;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;
import roguedetective.content.Assets;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.Village;

/** Lists the open leads from the casebook and from what has been asked, and so gives nothing away. */
final class ClassicLeads {
    private final Brief brief;
    private final Village village;
    private final Handbook handbook;
    private final Knowledge known;
    private final Weapons weapons;
    private final Phrases words;
    private final List<Lead> leads = new ArrayList<>();

    ClassicLeads(Brief brief, Handbook handbook, Knowledge known, Assets assets) {
        this.brief = brief;
        this.handbook = handbook;
        this.known = known;
        village = brief.village();
        weapons = new Weapons(known.casebook());
        words = assets.phrases("narration");
    }

    /** The urgent ones first. */
    List<Lead> open() {
        atTheScene();
        trails();
        search(village.place(village.victim().home()), false);
        access();
        for (Person suspect : village.suspects()) {
            ask(
                    HintId.of("lead.suspect", suspect.id().index()),
                    new Slots(),
                    suspect,
                    handbook.statement(suspect),
                    false);
        }
        leads.sort(Comparator.comparing(lead -> !lead.urgent()));
        return leads;
    }

    private void atTheScene() {
        if (!known.hasSearched(brief.body())) {
            add(HintId.of("lead.body"), new Slots(), new Aim.Body(), brief.body(), true);
        }
        ask(HintId.of("lead.doctor"), new Slots(), village.doctor(), handbook.statement(village.doctor()), true);
        List<Thing> named = weapons.named();
        List<Finding.Examined> looks = Noted.facts(known.casebook(), Finding.Examined.class);
        for (Thing thing : known.casebook().things()) {
            if (!named.contains(thing) && !Lists.any(looks, look -> look.thing().equals(thing))) {
                ask(
                        about("lead.thing", thing),
                        Slots.of("thing", thing),
                        village.doctor(),
                        List.of(new Topic.What(thing)),
                        true);
            }
        }
        ask(
                HintId.of("lead.constable"),
                new Slots(),
                village.constable(),
                handbook.statement(village.constable()),
                true);
    }

    /** Each stays open until what it leads to has been found, by whatever means. */
    private void trails() {
        for (Finding.Trail trail : Noted.facts(known.casebook(), Finding.Trail.class)) {
            Place place = village.place(trail.place());
            switch (trail.kind()) {
                case PRINTS, FRESH -> {
                    if (!weapons.isFound()) {
                        search(place, known.fearsTampering());
                    }
                }
                case TRODDEN -> search(place, known.fearsTampering());
                case DRAG -> {
                    if (Noted.facts(known.casebook(), Finding.Struggle.class).isEmpty()) {
                        addSearch(place, true);
                    }
                }
                case CHALK -> {
                    if (!known.hasSearched(village.cellars().midway())) {
                        add(HintId.of("lead.tunnel"), new Slots(), new Aim.Tunnel(), place.anchor(), true);
                    }
                }
            }
        }
    }

    /** Once the weapon is known, or a thing is known not to be it, there is no need to ask about the thing. */
    private void access() {
        for (Thing weapon : Lists.where(weapons.possible(), thing -> !weapons.knowsWhoCouldGet(thing))) {
            Person nearest = nearestWhoWouldKnow();
            List<Topic> topics = new ArrayList<>(handbook.statement(nearest));
            topics.add(new Topic.What(weapon));
            ask(about("lead.access", weapon), Slots.of("thing", weapon), nearest, topics, false);
        }
    }

    private Person nearestWhoWouldKnow() {
        Predicate<Person> willing = person -> person.role() != Person.Role.DOCTOR && !known.isSulking(person.id());
        return Lists.first(known.inSight(), willing)
                .orElseGet(() -> Lists.least(
                        Lists.where(village.living(), willing),
                        person -> known.usualPlace(person.id()).anchor().stepsTo(known.at())));
    }

    /** A thing keeps its place in the casebook's list, since that only grows. */
    private HintId about(String kind, Thing thing) {
        return HintId.of(kind, known.casebook().things().indexOf(thing));
    }

    private void search(Place place, boolean urgent) {
        if (!known.hasSearched(place)) {
            addSearch(place, urgent);
        }
    }

    private void addSearch(Place place, boolean urgent) {
        add(
                HintId.of("lead.search", place.id().index()),
                Slots.of("place", place),
                new Aim.Ground(place.id()),
                place.anchor(),
                urgent);
    }

    private void ask(HintId id, Slots slots, Person person, List<Topic> topics, boolean urgent) {
        List<Topic> unasked = Lists.where(topics, topic -> !known.hasAsked(person.id(), topic));
        if (!unasked.isEmpty()) {
            add(
                    id,
                    slots.and("who", person),
                    new Aim.Interview(person.id(), unasked),
                    known.usualPlace(person.id()).anchor(),
                    urgent);
        }
    }

    private void add(HintId id, Slots slots, Aim aim, Point near, boolean urgent) {
        if (!Lists.any(leads, lead -> lead.id().equals(id))) {
            leads.add(new Lead(id, words.say(id.kind(), slots), aim, near, urgent));
        }
    }
}
