package roguedetective.classic.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Prompt;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.fact.Testimony;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.Trait;
import roguedetective.village.Village;

/** Works out what one suspect saw and heard, from where everyone really was. */
final class Witness {
    private final Draft draft;
    private final Village village;
    private final Person self;
    private final Itinerary own;
    private final boolean inspector;
    private final List<Clue> clues = new ArrayList<>();
    private boolean heldBack;

    private Witness(Draft draft, Person self) {
        this.draft = draft;
        this.self = self;
        village = draft.village;
        own = draft.of(self);
        inspector = draft.premise.rank().isAtLeast(Rank.INSPECTOR);
    }

    /** What is told freely, and what is held back because it would give away where the witness was. */
    static List<Clue> testify(Draft draft, Person person) {
        Witness witness = new Witness(draft, person);
        Quarters guarded = draft.guardedQuarters(person.id());
        Quarters unspoken =
                person.id().equals(draft.killer.id()) ? draft.guiltyQuarters().quarters() : Quarters.NONE;
        witness.recall(ClassicHours.ALL.without(guarded).without(unspoken));
        witness.heldBack = true;
        witness.recall(guarded.without(unspoken));
        return witness.clues;
    }

    private void recall(Quarters quarters) {
        for (Quarters left = quarters; !left.isEmpty(); ) {
            Place here = village.place(own.at(left.first()));
            Quarters stay = own.quartersAt(here.id()).and(quarters);
            left = left.without(stay);
            recallCompany(here, stay);
            Quarters looking =
                    here.isOutdoors() ? stay : stay.and(draft.atWindow[self.id().index()]);
            if (!looking.isEmpty()) {
                for (Place there : draft.night.seenFrom(here.id())) {
                    recallView(here, there, looking);
                }
            }
            recallNoise(here, stay);
        }
    }

    private void recallCompany(Place here, Quarters stay) {
        Map<Span, List<PersonId>> bySpan = new LinkedHashMap<>();
        for (Person other : others()) {
            Quarters present = draft.of(other).quartersAt(here.id());
            for (Span span : present.and(stay).runs()) {
                bySpan.computeIfAbsent(span, key -> new ArrayList<>()).add(other.id());
            }
            recallAbsence(here, stay, other, present);
        }
        bySpan.forEach((span, people) ->
                tell(new Testimony.Sighting(self.id(), people, here.id(), span, true), Prompt.EVENING));
        recallVictim(here, stay);
        boolean hosts = here.id().equals(self.home()) ? here.kind().equals("inn") : here.isOutdoors();
        for (Span span : (inspector && hosts ? stay : Quarters.NONE).runs()) {
            List<Person> present = Lists.where(
                    village.people().subList(0, village.suspects().size() + 1),
                    other -> !other.id().equals(self.id())
                            && draft.of(other).quartersAt(here.id()).overlaps(span.quarters()));
            if (span.length() >= 2 && (present.isEmpty() || !here.isOutdoors())) {
                tell(new Testimony.NobodyElse(self.id(), Lists.map(present, Person::id), here.id(), span), Prompt.SEEN);
            }
        }
    }

    /** People are missed where they live, and from a gathering that they leave and come back to. */
    private void recallAbsence(Place here, Quarters stay, Person other, Quarters present) {
        if (here.isOutdoors()) {
            return;
        }
        Quarters expected = other.home().equals(here.id()) && !here.kind().equals("inn")
                ? stay
                : present.and(stay).untilTheLast().and(stay);
        for (Span span : expected.without(present).runs()) {
            tell(new Testimony.Absence(self.id(), other.id(), here.id(), span), Prompt.SEEN);
        }
    }

    private void recallVictim(Place there, Quarters quarters) {
        Quarters alive = draft.of(village.victim())
                .quartersAt(there.id())
                .and(quarters)
                .and(Quarters.before(draft.murder.quarter()));
        for (Span span : alive.runs()) {
            tell(new Testimony.SeenAlive(self.id(), village.victim().id(), there.id(), span), Prompt.VICTIM);
        }
    }

    private void recallView(Place here, Place there, Quarters looking) {
        boolean face = draft.night.showsFace(here, there);
        Quarters comings = Quarters.NONE;
        Quarters occupied = Quarters.NONE;
        for (Person other : others()) {
            Quarters present = draft.of(other).quartersAt(there.id());
            if (present.isEmpty()) {
                continue;
            }
            boolean killer = other.id().equals(draft.killer.id());
            Quarters underground =
                    killer && draft.murder.isByTunnel() ? draft.around(0, 1).quarters() : Quarters.NONE;
            comings = comings.or(present.comingsAndGoings().without(underground));
            occupied = occupied.or(present);
            boolean furtive = killer && !draft.isClearOfTheCrime(there);
            // Indoors, a person shows only at the door, or as a shape at the lit window of a room where there is a
            // struggle.
            Quarters shown =
                    there.isOutdoors() ? present : (furtive ? present : present.arrivals()).without(underground);
            for (Span span : shown.and(looking).runs()) {
                tell(
                        face && !furtive
                                ? new Testimony.Sighting(self.id(), List.of(other.id()), there.id(), span, false)
                                : new Testimony.Glimpse(self.id(), glimpsed(other, there), there.id(), span),
                        Prompt.SEEN);
            }
        }
        if (face) {
            Quarters victim = draft.of(village.victim()).quartersAt(there.id());
            recallVictim(there, looking.and(there.isOutdoors() ? victim : victim.arrivals()));
        }
        if (inspector && !heldBack && draft.watched.contains(there.id()) && draft.isClearOfTheCrime(there)) {
            recallDoor(there, looking, comings, occupied);
        }
    }

    private void recallDoor(Place building, Quarters looking, Quarters comings, Quarters occupied) {
        // Where there is a tunnel, a watched door is mentioned only in a case that gives reason to look for it.
        if (village.cellars().stairIn(building.id()).isPresent()
                && !building.id().equals(draft.murder.hide().id())) {
            return;
        }
        Quarters victim = draft.of(village.victim()).quartersAt(building.id());
        Quarters quiet = looking.stays()
                .without(comings)
                .without(victim.comingsAndGoings())
                .without(own.quartersAt(building.id()).comingsAndGoings());
        for (Span run : quiet.runs()) {
            Span span = new Span(run.from() - 1, run.to());
            if (span.length() >= 3 && occupied.contains(span.from())) {
                tell(new Testimony.DoorWatched(self.id(), building.id(), span), Prompt.SEEN);
            }
        }
    }

    private void recallNoise(Place here, Quarters stay) {
        Murder murder = draft.murder;
        String sound =
                murder.weapon().way().equals("shot") ? "shot" : murder.scene().isOutdoors() ? "cry" : "crash";
        boolean rowdy = !sound.equals("shot")
                && Lists.any(draft.gatherings, gathering -> gathering.place().equals(here.id()));
        if (draft.noisy
                && stay.contains(murder.quarter())
                && !rowdy
                && !self.voice().equals("deaf")
                && draft.night.carries(sound, murder.scene(), here)) {
            tell(new Testimony.Noise(self.id(), sound, murder.scene().id(), Span.at(murder.quarter())), Prompt.SEEN);
        }
    }

    /** The same witness notices the same things about the same figure, however often the evening is repaired. */
    private List<Trait> glimpsed(Person other, Place there) {
        if (other.id().equals(draft.killer.id()) && !draft.isClearOfTheCrime(there) && !draft.showing.isEmpty()) {
            // Onlookers stand in different places, and each catches a different thing.
            int quarter = draft.murder.quarter();
            int earlier = Lists.where(
                            village.suspects().subList(0, self.id().index()),
                            person -> !draft.of(person).at(quarter).equals(own.at(quarter))
                                    && draft.isLookingAt(person, there.id(), quarter))
                    .size();
            return List.of(draft.showing.get(earlier % draft.showing.size()));
        }
        Dice eye = new Dice(draft.eyes
                + self.id().index() * 1009L
                + other.id().index() * 31L
                + there.id().index());
        List<Trait> traits = eye.some(Lists.where(other.traits(), Trait::isVisible), eye.percent(25) ? 2 : 1);
        Collections.sort(traits);
        return traits;
    }

    private List<Person> others() {
        return Lists.where(village.suspects(), other -> !other.id().equals(self.id()));
    }

    /** What is far from the time of death is not volunteered, but can be asked for. */
    private void tell(Testimony.Observation fact, Prompt prompt) {
        boolean bears = heldBack
                || fact.span()
                        .quarters()
                        .overlaps(ClassicHours.EVENING
                                .within(draft.window.from() - 2, draft.window.to() + 2)
                                .quarters());
        clues.add(Clue.told(fact, self.id(), bears ? prompt : Prompt.PARTICULAR, heldBack));
    }
}
