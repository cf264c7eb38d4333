package roguedetective.scheme.stock;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.casefile.Rank;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.history.History;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** One try at an evening. A trick puts in the killer's plan, and the stock puts in everything else. */
public final class Sketch {
    public final Pin pin;
    public final Village village;
    public final Rank rank;
    public final History history;
    public final Backdrop backdrop;
    public final Props props;
    public final Dice dice;
    public final EventLog log;
    public final PersonId killer;
    public final PersonId victim;

    /** Whom the killer meant. */
    public final PersonId target;

    public final PlaceId found;

    /** An innocent whom all that is known of the deed itself will fit, and who is alone when it seems to have been done. */
    public final PersonId scapegoat;

    public final Tale tale;

    /** Who really played each part that was played. */
    private final Map<Part, PersonId> players = new EnumMap<>(Part.class);

    private final Map<PersonId, Quarters> apart = new HashMap<>();

    private final Map<PlaceId, Quarters> shut = new HashMap<>();
    private final Map<Assumption, AssumedAlibi> alibis = new EnumMap<>(Assumption.class);
    private final Set<Thing> taken = new HashSet<>();
    private Span crucial;
    private boolean amongCompany;

    public Sketch(
            Rank rank,
            History history,
            Backdrop backdrop,
            PersonId killer,
            PersonId target,
            Pin pin,
            Props props,
            Dice dice) {
        this.pin = pin;
        village = history.village();
        this.target = target;
        this.rank = rank;
        this.history = history;
        this.backdrop = backdrop;
        this.killer = killer;
        this.props = props;
        this.dice = dice;
        log = new EventLog(village, backdrop.evening(), backdrop.gathering());
        tale = new Tale(village);
        victim = village.victim().id();
        found = backdrop.found().id();
        crucial = backdrop.seeming();
        List<PersonId> others =
                Lists.where(log.suspects(), who -> !who.equals(killer) && !who.equals(history.second()));
        // Dunn goes by motive, if he can.
        scapegoat = dice.pickAny(
                        others,
                        history.enemiesOf(backdrop.lists(Assumption.ESCAPED) ? history.second() : victim)::contains)
                .or(() -> dice.pickAny(others, who -> history.role(who).knew()))
                .orElseGet(() -> dice.pick(others));
        backdrop.nearMiss().ifPresent(prop -> taken.add(prop.thing()));
        apart.put(scapegoat, backdrop.seeming().quarters());
        players.put(Part.DEED, killer);
        players.put(Part.BLOW, killer);
        players.put(Part.DYING, victim);
        players.put(Part.STRUCK, victim);
        players.put(Part.TARGET, target);
        history.interests().forEach(each -> log.add(new Happening.Interested(each.who(), each.stake(), each.teller())));
        log.add(new Happening.Confided(history.heart().news()));
        if (history.warned()) {
            log.add(new Happening.Warned(
                    take(Props.Shelf.OMENS, omen -> omen.is("own") == history.ownWarning())
                            .thing(),
                    history.heart().news(),
                    history.second(),
                    Lists.where(log.suspects(), who -> history.role(who).knew())));
        }
    }

    /** From inspector up the oddity takes three entries, one of them behind a lie. */
    public boolean isDeep() {
        return rank.isAtLeast(Rank.INSPECTOR);
    }

    public List<PersonId> innocents() {
        return Lists.where(log.suspects(), who -> !who.equals(killer));
    }

    public Map<Part, PersonId> players() {
        return Collections.unmodifiableMap(players);
    }

    public void cast(Part part, PersonId who) {
        players.put(part, who);
    }

    /** For a part that nobody played. */
    public void uncast(Part part) {
        players.remove(part);
    }

    /** The time for which, once the trick is seen, everyone will need to account. */
    public Span crucial() {
        return crucial;
    }

    public void setCrucial(Span span) {
        crucial = span;
    }

    /** Whether the deed was done at the occasion itself, so that to have been there is no alibi. */
    public boolean isAmongCompany() {
        return amongCompany;
    }

    /** Keeps someone out of company for a while. */
    public void keepApart(PersonId who, Span span) {
        apart.merge(who, span.quarters(), Quarters::or);
    }

    public Quarters apart(PersonId who) {
        return apart.getOrDefault(who, Quarters.NONE);
    }

    /** Has the theory answer for someone. They are to own to nothing then, or it would fall too soon. */
    public AssumedAlibi vouch(AssumedAlibi alibi) {
        alibis.put(alibi.kind(), alibi);
        return alibi;
    }

    public Collection<AssumedAlibi> alibis() {
        return alibis.values();
    }

    public Quarters vouched(PersonId who) {
        Quarters all = Quarters.NONE;
        for (AssumedAlibi alibi : alibis.values()) {
            all = alibi.people().contains(who) ? all.or(alibi.span().quarters()) : all;
        }
        return all;
    }

    /** Keeps all who are not there already from a place. */
    public void shut(PlaceId place, Span span) {
        shut.merge(place, span.quarters(), Quarters::or);
    }

    /** A prop that is not yet in the case. */
    public Prop take(Props.Shelf shelf, Predicate<Prop> fits) {
        Prop prop = Snag.need(
                Lists.first(
                        dice.shuffled(props.on(shelf)),
                        each -> fits.test(each)
                                && !taken.contains(each.thing())
                                && !backdrop.occasion().bars(each.thing().name())
                                && !history.heart().bars(each.thing())
                                && !(backdrop.found().isOutdoors() && each.is("indoors"))),
                "a prop");
        taken.add(prop.thing());
        return prop;
    }

    public Prop take(Props.Shelf shelf, PlaceId place) {
        String kind = kind(place);
        return take(shelf, prop -> prop.suits(kind));
    }

    public boolean isFree(PersonId who, PlaceId place, Span span) {
        return log.diary(who).hasRoomFor(place, span);
    }

    public void book(PersonId who, PlaceId place, Span span, Stay.Manner manner) {
        Snag.unless(isFree(who, place, span), "no time");
        log.diary(who).book(new Stay(place, span, manner));
    }

    public void sneak(PersonId who, PlaceId place, int quarter) {
        book(who, place, Span.at(quarter), Stay.Manner.UNSEEN);
    }

    /** The murder itself. At the occasion it is done in a back room, by someone who seems never to have left. */
    public void murder(PlaceId scene, int done, int died, int arrived) {
        amongCompany = scene.equals(log.gathering().place());
        if (amongCompany) {
            book(killer, scene, log.gathering().span(), Stay.Manner.OPEN);
        } else {
            sneak(killer, scene, done);
        }
        sneak(victim, scene, died);
        log.diary(victim).endAt(died);
        record(scene, scene, done, died, arrived);
    }

    /** A murder done at one place, of which the victim dies where the body is found. */
    public void murderFrom(PlaceId stand, int done, int died) {
        sneak(killer, stand, done);
        shut(stand, Span.at(done));
        if (done < died) {
            sneak(victim, stand, done);
        }
        sneak(victim, found, died);
        log.diary(victim).endAt(died);
        record(stand, found, done, died, died);
    }

    private void record(PlaceId stand, PlaceId scene, int done, int died, int arrived) {
        Thing weapon = backdrop.weapon().thing();
        log.add(new Happening.Death(
                stand, scene, found, backdrop.means(), weapon, done, died, arrived, backdrop.doctor()));
        if (killer.equals(players.get(Part.BLOW))) {
            log.add(new Happening.Handled(killer, weapon, done));
        }
    }

    /** Has the killer make use of a thing, in a part of the murder that will come to light after the turn. */
    public void employ(Part part, Prop prop, int quarter) {
        cast(part, killer);
        log.add(new Happening.Employed(part, prop.thing()));
        log.add(new Happening.Handled(killer, prop.thing(), quarter));
        tale.setDevice(prop);
    }

    /** A murder by hand, where the body is found. */
    public void murder(int quarter) {
        murder(found, quarter, quarter, quarter);
    }

    /** A time of death that is just what the theory supposes. */
    public int asItSeems() {
        Span seeming = backdrop.seeming();
        return seeming.length() == 1 ? seeming.from() : dice.between(seeming.from() + 1, seeming.to() - 1);
    }

    /** Whether anyone could be there then without finding the body, or seeing the deed. */
    public boolean isSafe(PlaceId place, Span span) {
        Happening.Death death = log.death();
        return !shut.getOrDefault(place, Quarters.NONE).overlaps(span.quarters())
                && (!place.equals(found) || span.to() < death.arrived())
                && (amongCompany
                        || !place.equals(death.scene())
                        || (span.to() < death.died() && !span.contains(death.done())));
    }

    public List<PlaceId> places(Predicate<Place> fits) {
        return Lists.map(Lists.where(village.places(), fits), Place::id);
    }

    /** As the props know it. To them every suspect's house but the inn is a cottage. */
    public String kind(PlaceId place) {
        String kind = village.place(place).kind();
        return !kind.equals("inn")
                        && Lists.any(village.suspects(), person -> person.home().equals(place))
                ? "cottage"
                : kind;
    }
}
