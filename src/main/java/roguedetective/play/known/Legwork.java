package roguedetective.play.known;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import roguedetective.casefile.Aim;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.HintId;
import roguedetective.casefile.Knowledge;
import roguedetective.casefile.Lead;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.state.Notebook;
import roguedetective.play.state.Omens;
import roguedetective.play.values.Figure;
import roguedetective.play.values.Tip;
import roguedetective.village.Building;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Tile;

/** What the detective has asked and searched, and what the case's handbook says is left to do. */
public final class Legwork implements Knowledge {
    private final View view;
    private final Notebook notebook;
    private final Omens omens;

    Legwork(View view, Notebook notebook, Omens omens) {
        this.view = view;
        this.notebook = notebook;
        this.omens = omens;
    }

    /** The urgent ones first. */
    public List<Lead> leads() {
        if (view.isChase()) {
            return List.of();
        }
        List<Lead> leads = new ArrayList<>(view.handbook().leads(this));
        for (Person person : view.village().living()) {
            List<Topic> topics = notebook.referrals().stream()
                    .filter(each -> each.who().equals(person.id()))
                    .map(each -> Topic.of(each.topic()))
                    .distinct()
                    .toList();
            leads.addAll(topics.isEmpty() ? List.of() : List.of(referral(person, topics)));
        }
        return leads;
    }

    /** Where the detective's own questions have pointed. */
    private Lead referral(Person person, List<Topic> topics) {
        List<String> about = Lists.map(
                Lists.where(topics, topic -> !(topic instanceof Topic.General)),
                topic -> topic.inSentence(view.village(), view.evening()));
        String text = view.assets()
                .phrases("narration")
                .say(
                        about.isEmpty() ? "lead.afterthought" : "lead.referral",
                        Slots.of("who", person).and("topic", English.and(about)));
        return new Lead(
                HintId.of("referral", person.id().index()),
                text,
                new Aim.Interview(person.id(), topics),
                usualPlace(person.id()).anchor(),
                false);
    }

    /** What the entries point to and has not been tried. Only a hint or the bot is told. */
    public List<Lead> cues() {
        return Claim.both(
                tips(),
                view.handbook().argument().map(argument -> argument.cues(this)).orElse(List.of()));
    }

    /** Those of the cues that someone has pointed to. */
    public List<Lead> tips() {
        return Lists.map(view.field().tips(), this::cue);
    }

    private Lead cue(Tip tip) {
        Place place = view.village().place(tip.place());
        Aim aim = switch (tip.kind()) {
            case LOOK -> new Aim.Look(tip.thing());
            case FOLLOW -> new Aim.Marks(tip.thing().name());
            case STAND -> new Aim.Vantage(tip.place());
        };
        return new Lead(
                HintId.of("tip " + tip.thing().name()),
                view.assets()
                        .phrases("cases/fieldwork")
                        .say(
                                "cue." + English.key(tip.kind()),
                                Slots.of("thing", tip.thing()).and("place", place)),
                aim,
                place.front(),
                false);
    }

    @Override
    public boolean hasStoodAt(PlaceId place) {
        return view.field().hasStoodAt(place);
    }

    @Override
    public List<Exhibit> thingsFound() {
        return view.field().thingsFound();
    }

    @Override
    public boolean hasLookedAt(Thing thing) {
        return notebook.hasLookedAt(thing);
    }

    /** What to do that no lead will say. */
    public String advice() {
        return view.assets().phrases("help").say(view.theory().isPresent() ? "leads.theory" : "leads");
    }

    /** The body first, then the urgent ones, and then the nearest. */
    public List<Lead> leadsByDistance() {
        List<Lead> leads = new ArrayList<>(leads());
        Point here = view.around().above();
        leads.sort(Comparator.<Lead, Boolean>comparing(lead -> !lead.urgent())
                .thenComparingInt(lead ->
                        lead.aim() instanceof Aim.Body ? -1 : lead.near().stepsTo(here)));
        return leads;
    }

    /** The questions of a statement not yet put, or all again if there are none. */
    public List<Topic> statementToTake(Person person) {
        List<Topic> statement = view.handbook().statement(person);
        List<Topic> fresh = Lists.where(statement, topic -> !hasAsked(person.id(), topic));
        return fresh.isEmpty() ? statement : fresh;
    }

    /** Whether the detective has reason to know of a way down. */
    public boolean knowsOfTheTunnel() {
        return view.around().knownStairs().isPresent()
                || Lists.any(view.handbook().trails(casebook()), trail -> trail.end() instanceof Aim.Tunnel);
    }

    /** Where the murder was done, as far as the detective knows. */
    public Place scene() {
        return view.village().place(view.handbook().scene(casebook()));
    }

    @Override
    public Casebook casebook() {
        return notebook.casebook();
    }

    @Override
    public Point at() {
        return view.at();
    }

    @Override
    public boolean hasAsked(PersonId person, Topic topic) {
        return notebook.hasAsked(person, topic);
    }

    @Override
    public boolean hasSearched(Point point) {
        return notebook.hasSearched(point);
    }

    @Override
    public boolean hasSearched(Place place) {
        Building building = place.building();
        return building == null
                ? hasSearched(place.anchor())
                : !Lists.any(
                        building.rooms(),
                        room -> Lists.any(
                                room.floor().points(),
                                point -> view.village().terrain().at(point) == Tile.FURNITURE && !hasSearched(point)));
    }

    @Override
    public List<Person> inSight() {
        return Lists.map(view.senses().peopleInSight(), Figure::person);
    }

    @Override
    public boolean isSulking(PersonId person) {
        return view.senses().sulk(person) > 0;
    }

    @Override
    public Place usualPlace(PersonId person) {
        return view.senses().usualPlace(person);
    }

    @Override
    public boolean fearsTampering() {
        return omens.of(Omens.Threat.TAMPERING).isPresent();
    }
}
