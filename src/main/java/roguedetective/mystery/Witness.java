package roguedetective.mystery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import roguedetective.deduction.Rank;
import roguedetective.evidence.Span;
import roguedetective.evidence.Testimony;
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
        int guarded = draft.guardedQuarters(person.id());
        int unspoken =
                person.id().equals(draft.killer.id()) ? draft.guiltyQuarters().bits() : 0;
        witness.recall(Span.EVENING.bits() & ~guarded & ~unspoken);
        witness.heldBack = true;
        witness.recall(guarded & ~unspoken);
        return witness.clues;
    }

    private void recall(int quarters) {
        for (int left = quarters; left != 0; ) {
            Place here = village.place(own.at(Integer.numberOfTrailingZeros(left)));
            int stay = own.quartersAt(here.id()) & quarters;
            left &= ~stay;
            recallCompany(here, stay);
            int looking =
                    here.isOutdoors() ? stay : stay & draft.atWindow[self.id().index()];
            if (looking != 0) {
                for (Place there : draft.night.seenFrom(here.id())) {
                    recallView(here, there, looking);
                }
            }
            recallNoise(here, stay);
        }
    }

    private void recallCompany(Place here, int stay) {
        Map<Integer, List<PersonId>> bySpan = new LinkedHashMap<>();
        for (Person other : others()) {
            int present = draft.of(other).quartersAt(here.id());
            for (Span span : Span.runs(present & stay)) {
                bySpan.computeIfAbsent(span.bits(), bits -> new ArrayList<>()).add(other.id());
            }
            recallAbsence(here, stay, other, present);
        }
        bySpan.forEach((bits, people) -> tell(
                new Testimony.Sighting(
                        self.id(), people, here.id(), Span.runs(bits).get(0), true),
                Prompt.EVENING));
        recallVictim(here, stay);
        boolean hosts = here.id().equals(self.home()) ? here.kind().equals("inn") : here.isOutdoors();
        for (Span span : Span.runs(inspector && hosts ? stay : 0)) {
            List<Person> present = Lists.where(
                    village.people().subList(0, village.suspects().size() + 1),
                    other -> !other.id().equals(self.id())
                            && (draft.of(other).quartersAt(here.id()) & span.bits()) != 0);
            if (span.length() >= 2 && (present.isEmpty() || !here.isOutdoors())) {
                tell(new Testimony.NobodyElse(self.id(), Lists.map(present, Person::id), here.id(), span), Prompt.SEEN);
            }
        }
    }

    /** People are missed where they live, and from a gathering that they leave and come back to. */
    private void recallAbsence(Place here, int stay, Person other, int present) {
        int noticed = present & stay;
        int between = noticed == 0 ? 0 : (Integer.highestOneBit(noticed) - 1) & -Integer.lowestOneBit(noticed);
        int expected = other.home().equals(here.id()) && !here.kind().equals("inn") ? stay : between & stay;
        for (Span span : Span.runs(here.isOutdoors() ? 0 : expected & ~present)) {
            tell(new Testimony.Absence(self.id(), other.id(), here.id(), span), Prompt.SEEN);
        }
    }

    private void recallVictim(Place there, int quarters) {
        int alive = draft.of(village.victim()).quartersAt(there.id()) & quarters & ((1 << draft.murder.quarter()) - 1);
        for (Span span : Span.runs(alive)) {
            tell(new Testimony.SeenAlive(self.id(), village.victim().id(), there.id(), span), Prompt.VICTIM);
        }
    }

    private void recallView(Place here, Place there, int looking) {
        boolean face = draft.night.showsFace(here, there);
        int comings = 0;
        int occupied = 0;
        for (Person other : others()) {
            int present = draft.of(other).quartersAt(there.id());
            boolean killer = other.id().equals(draft.killer.id());
            int underground =
                    killer && draft.murder.isByTunnel() ? draft.around(0, 1).bits() : 0;
            int arrivals = present & ~(present << 1) & ~1 & ~underground;
            comings |= (present ^ (present << 1)) & ~underground;
            occupied |= present;
            boolean furtive = killer && !draft.isClearOfTheCrime(there);
            // Indoors, a person shows only at the door, or as a shape at the lit window of a room where there is a
            // struggle.
            int shown = there.isOutdoors() ? present : arrivals | (furtive ? present & ~underground : 0);
            for (Span span : Span.runs(shown & looking)) {
                tell(
                        face && !furtive
                                ? new Testimony.Sighting(self.id(), List.of(other.id()), there.id(), span, false)
                                : new Testimony.Glimpse(self.id(), glimpsed(other, there), there.id(), span),
                        Prompt.SEEN);
            }
        }
        if (face) {
            int victim = draft.of(village.victim()).quartersAt(there.id());
            recallVictim(there, looking & (there.isOutdoors() ? victim : victim & ~(victim << 1) & ~1));
        }
        if (inspector && !heldBack && draft.watched.contains(there.id()) && draft.isClearOfTheCrime(there)) {
            recallDoor(there, looking, comings, occupied);
        }
    }

    private void recallDoor(Place building, int looking, int comings, int occupied) {
        // Where there is a tunnel, a watched door is mentioned only in a case that gives reason to look for it.
        if (village.cellars().stairIn(building.id()).isPresent()
                && !building.id().equals(draft.murder.hide().id())) {
            return;
        }
        int victim = draft.of(village.victim()).quartersAt(building.id());
        int own = this.own.quartersAt(building.id());
        int quiet = looking & (looking << 1) & ~(comings | (victim ^ (victim << 1)) | (own ^ (own << 1)));
        for (Span run : Span.runs(quiet)) {
            Span span = new Span(run.from() - 1, run.to());
            if (span.length() >= 3 && (occupied >> span.from() & 1) != 0) {
                tell(new Testimony.DoorWatched(self.id(), building.id(), span), Prompt.SEEN);
            }
        }
    }

    private void recallNoise(Place here, int stay) {
        Murder murder = draft.murder;
        String sound =
                murder.weapon().way().equals("shot") ? "shot" : murder.scene().isOutdoors() ? "cry" : "crash";
        boolean rowdy = !sound.equals("shot")
                && Lists.any(draft.gatherings, gathering -> gathering.place().equals(here.id()));
        if (draft.noisy
                && (stay >> murder.quarter() & 1) != 0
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
                || (fact.span().bits()
                                & Span.within(draft.window.from() - 2, draft.window.to() + 2)
                                        .bits())
                        != 0;
        clues.add(Clue.told(fact, self.id(), bears ? prompt : Prompt.PARTICULAR, heldBack));
    }
}
