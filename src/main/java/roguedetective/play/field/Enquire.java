package roguedetective.play.field;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.play.actor.Villager;
import roguedetective.play.state.Fieldbook;
import roguedetective.play.state.Intrigues;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Sortie;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;
import roguedetective.village.Place;

/** Asks a neighbour where someone is, who was not where they were looked for. */
public record Enquire(PersonId who) implements Action {
    private static final int MINUTES = 5;

    @Override
    public Effort perform(World world) {
        Optional<Sortie> out = world.intrigues
                .sortie(who)
                .filter(sortie -> sortie.phase() != Sortie.Phase.WAITING && sortie.purpose() != Sortie.Purpose.STALK);
        Villager villager = world.villagers.of(who);
        boolean laidUp = world.intrigues.reckonings.get(who) == Intrigues.Reckoning.STRUCK
                && villager.waitsUntil() > world.clock.tick();
        Place place = laidUp
                ? world.village.placeAt(villager.at())
                : world.village.place(out.map(Sortie::place).orElse(world.villagers.usualPlace(who)));
        boolean known = !world.fieldbook.habitsKnown.add(who);
        world.fieldbook.direct(new Fieldbook.Heading(
                who, place.id(), world.clock.tick() + (out.isPresent() || laidUp ? GameTime.HOUR : 0)));
        boolean expected = place.id().equals(world.view.around().place().id())
                || place.front().stepsTo(world.detective.at()) <= 2;
        world.tell.recount(
                laidUp
                        ? "enquire.hurt"
                        : out.isPresent()
                                ? "enquire.out"
                                : expected ? "enquire.coming" : known ? "enquire.moved" : "enquire.habits",
                Slots.of("who", world.village.person(who).familiar()).and("place", place));
        return Effort.minutes(MINUTES);
    }
}
