package roguedetective.classic.generator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Prompt;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.table.Grudge;
import roguedetective.classic.table.Weapon;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Thing;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Room;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** Clues from how things stood: who had a grudge, who could get at what, who is courting whom. */
final class Circumstances {
    private final Draft draft;
    private final Village village;
    private final Dice dice;
    private final List<Clue> clues = new ArrayList<>();

    private Circumstances(Draft draft) {
        this.draft = draft;
        village = draft.village;
        dice = draft.dice;
    }

    static List<Clue> of(Draft draft) {
        Circumstances all = new Circumstances(draft);
        all.grudges();
        List<Person> keyholders = new ArrayList<>(draft.rivals);
        keyholders.add(draft.killer);
        keyholders.addAll(draft.dice.some(
                draft.innocents(), Math.min(3, draft.village.suspects().size() / 4)));
        all.weapon(draft.murder.weapon().thing(), draft.murder.weaponHome(), keyholders);
        all.strayWeapon();
        all.attachments();
        return all.clues;
    }

    private void grudges() {
        List<Person> aggrieved = new ArrayList<>(List.of(draft.killer));
        aggrieved.addAll(draft.rivals);
        aggrieved.addAll(dice.some(
                Lists.where(draft.innocents(), person -> !isAmong(person, draft.rivals)),
                village.suspects().size() / 5));
        draft.grudges.clear();
        for (Person person : aggrieved) {
            Set<String> taken = new HashSet<>(Lists.map(draft.grudges.values(), Grudge::name));
            Grudge grudge = dice.pickAny(
                            draft.tables.grudges(), each -> each.suits(person) && !taken.contains(each.name()))
                    .orElseGet(() -> dice.pick(draft.tables.grudges()));
            draft.grudges.put(person.id(), grudge);
        }
        // In the order of the list of suspects, so that the order in which motives turn up says nothing.
        for (Person person : village.suspects()) {
            Grudge grudge = draft.grudges.get(person.id());
            if (grudge != null) {
                spread(new Background.Motive(person.id(), grudge.name()), person);
            }
        }
    }

    private void spread(Background.Motive motive, Person person) {
        if (dice.percent(45)) {
            clues.add(Clue.found(motive, drawerIn(village.victim().home())));
        } else {
            clues.add(Clue.told(
                    motive,
                    dice.pickAny(
                                    village.suspects(),
                                    other -> !other.id().equals(person.id()) && !draft.areTied(other.id(), person.id()))
                            .orElse(village.constable())
                            .id(),
                    Prompt.VICTIM,
                    false));
            clues.add(Clue.found(motive, drawerIn(person.home())));
        }
    }

    /** Whoever lives there, whoever called there that evening, and whoever has a key. */
    private void weapon(Thing thing, Place home, List<Person> keyholders) {
        Quarters before = Quarters.before(draft.murder.quarter());
        List<Person> able = Lists.where(
                village.suspects(),
                person -> person.home().equals(home.id())
                        || isAmong(person, keyholders)
                        || draft.of(person).quartersAt(home.id()).overlaps(before));
        Background.Access access = new Background.Access(thing, home.id(), Lists.map(able, Person::id));
        Finding.Missing missing = new Finding.Missing(thing, home.id());
        clues.add(Clue.found(missing, drawerIn(home.id())));
        clues.add(Clue.told(access, village.constable().id(), Prompt.PARTICULAR, false));
        for (Person person : village.suspects()) {
            clues.add(Clue.told(access, person.id(), Prompt.PARTICULAR, false));
            if (person.home().equals(home.id())) {
                clues.add(Clue.told(missing, person.id(), Prompt.SEEN, false));
            }
        }
    }

    /** Someone out of doors that evening put down something of their own and forgot it. */
    private void strayWeapon() {
        for (Person owner : dice.shuffled(draft.innocents())) {
            Place home = village.place(owner.home());
            Optional<Place> left = Lists.first(
                    draft.waysides,
                    place -> draft.of(owner).visits(place.id())
                            && !place.id().equals(draft.murder.hide().id()));
            Optional<Weapon> weapon = dice.pickAny(
                    draft.tables.weapons(),
                    each -> each.kept().contains(home.kind())
                            && each.way().equals(draft.murder.weapon().way())
                            && !each.thing().equals(draft.murder.weapon().thing()));
            if (left.isPresent() && weapon.isPresent()) {
                draft.mislaid = new Finding.Dropped(
                        owner.id(), weapon.get().thing(), left.get().id());
                weapon(weapon.get().thing(), home, dice.some(village.suspects(), 3));
                clues.add(Clue.found(
                        new Finding.WeaponFound(weapon.get().thing(), left.get().id(), false, false),
                        dice.pick(left.get().seats())));
                return;
            }
        }
    }

    private void attachments() {
        for (Background.Attachment tie : dice.shuffled(draft.sweethearts)) {
            // The constable knows of every one, so that no tie that matters can stay hidden.
            clues.add(Clue.told(tie, village.constable().id(), Prompt.GOSSIP, false));
            dice.pickAny(village.suspects(), person -> !tie.about().contains(person.id()))
                    .ifPresent(person -> clues.add(Clue.told(tie, person.id(), Prompt.GOSSIP, false)));
        }
    }

    private Point drawerIn(PlaceId place) {
        Room room = dice.pick(
                Objects.requireNonNull(village.place(place).building()).rooms());
        List<Point> furniture =
                Lists.where(room.floor().points(), point -> village.terrain().at(point) == Tile.FURNITURE);
        return furniture.isEmpty() ? room.floor().centre() : dice.pick(furniture);
    }

    private static boolean isAmong(Person person, List<Person> people) {
        return Lists.any(people, each -> each.id().equals(person.id()));
    }
}
