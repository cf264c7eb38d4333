package roguedetective.play;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Background;
import roguedetective.evidence.Finding;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.village.Building;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** Lists the open leads from the casebook and from what has been asked, and so gives nothing away. */
final class Leads {
    private final View view;
    private final Village village;
    private final Phrases words;
    private final List<Lead> leads = new ArrayList<>();

    private Leads(View view) {
        this.view = view;
        village = view.village();
        words = view.assets().phrases("narration");
    }

    /** The urgent ones first. */
    static List<Lead> open(View view) {
        Leads all = new Leads(view);
        if (!view.isChase()) {
            all.atTheScene();
            all.trails();
            all.people();
        }
        all.leads.sort(Comparator.comparing(lead -> !lead.urgent()));
        return all.leads;
    }

    private void atTheScene() {
        if (!view.hasSearched(view.body())) {
            leads.add(new Lead(words.say("lead.body"), new Errand.ViewBody(), view.body(), true));
        }
        ask(village.doctor(), view.statement(village.doctor()), "lead.doctor", new Slots(), true);
        List<Thing> weapons = view.casebook().weapons();
        for (Thing thing : view.casebook().things()) {
            if (!weapons.contains(thing)
                    && !Lists.any(
                            view.casebook().facts(Finding.Examined.class),
                            look -> look.thing().equals(thing))) {
                ask(village.doctor(), List.of(new Topic.What(thing)), "lead.thing", Slots.of("thing", thing), true);
            }
        }
        ask(village.constable(), view.statement(village.constable()), "lead.constable", new Slots(), true);
    }

    private void trails() {
        for (Finding.Trail trail : view.casebook().facts(Finding.Trail.class)) {
            if (isRunDown(trail)) {
                continue;
            }
            if (trail.kind() == Finding.Trail.Kind.DRAG) {
                addSearch(village.place(trail.place()), true);
            } else if (trail.kind() != Finding.Trail.Kind.CHALK) {
                search(village.place(trail.place()), view.world().state.omens.containsKey(KillersMoves.MOVE_WEAPON));
            } else if (!view.hasSearched(village.cellars().midway())) {
                leads.add(new Lead(
                        words.say("lead.tunnel"),
                        new Errand.CombTunnel(),
                        village.place(trail.place()).anchor(),
                        true));
            }
        }
        search(village.place(village.victim().home()), false);
        List<Person> living = village.living();
        Person nearest = view.peopleInSight().stream()
                .map(View.Figure::person)
                .filter(person -> person.role() != Person.Role.DOCTOR && view.sulk(person.id()) == 0)
                .findFirst()
                .orElseGet(() -> Lists.least(
                        Lists.where(
                                living, person -> person.role() != Person.Role.DOCTOR && view.sulk(person.id()) == 0),
                        person -> view.usualPlace(person.id()).anchor().stepsTo(view.at())));
        // Once the weapon is known, or a thing is known not to be it, there is no need to ask about the thing.
        for (Thing weapon : view.casebook().possibleWeapons()) {
            if (!Lists.any(
                    view.casebook().facts(Background.Access.class),
                    access -> access.thing().equals(weapon))) {
                List<Topic> topics = new ArrayList<>(view.statement(nearest));
                topics.add(new Topic.What(weapon));
                ask(nearest, topics, "lead.access", Slots.of("thing", weapon), false);
            }
        }
    }

    /** Whether what it leads to has been found, by whatever means. */
    private boolean isRunDown(Finding.Trail trail) {
        return switch (trail.kind()) {
            case PRINTS, FRESH -> view.casebook().hasTheWeapon();
            case DRAG -> !view.casebook().facts(Finding.Struggle.class).isEmpty();
            case CHALK, TRODDEN -> false;
        };
    }

    private void people() {
        for (Person suspect : village.suspects()) {
            ask(suspect, view.statement(suspect), "lead.suspect", new Slots(), false);
        }
    }

    private void search(Place place, boolean urgent) {
        Building building = place.building();
        boolean done = building == null
                ? view.hasSearched(place.anchor())
                : !Lists.any(
                        building.rooms(),
                        room -> Lists.any(
                                room.floor().points(),
                                point -> village.terrain().at(point) == Tile.FURNITURE && !view.hasSearched(point)));
        if (!done) {
            addSearch(place, urgent);
        }
    }

    private void addSearch(Place place, boolean urgent) {
        String text = words.say("lead.search", Slots.of("place", place));
        if (!Lists.any(leads, lead -> lead.text().equals(text))) {
            leads.add(new Lead(text, new Errand.Comb(place.id()), place.anchor(), urgent));
        }
    }

    private void ask(Person person, List<Topic> topics, String key, Slots slots, boolean urgent) {
        List<Topic> unasked = Lists.where(topics, topic -> !view.hasAsked(person.id(), topic));
        if (!unasked.isEmpty()) {
            leads.add(new Lead(
                    words.say(key, slots.and("who", person)),
                    new Errand.Call(person.id(), new Ask(person.id(), unasked)),
                    view.usualPlace(person.id()).anchor(),
                    urgent));
        }
    }
}
