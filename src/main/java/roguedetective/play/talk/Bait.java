package roguedetective.play.talk;

import java.util.Optional;
import roguedetective.casefile.truth.Stage;
import roguedetective.content.Slots;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Sortie;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Lets slip that a place is to be gone over. Whoever hears it may feel that they should get there first. */
public record Bait(PersonId who, PlaceId place) implements Action {
    private static final int MINUTES = 5;
    /** So that the detective can be there before them. */
    private static final int HEAD_START = 12 * GameTime.MINUTE;

    private static final int UNEASY = 70;
    private static final int NOSY = 20;

    @Override
    public Effort perform(World world) {
        Person person = world.village.person(who);
        Slots slots = Slots.of("who", person.familiar()).and("place", world.village.place(place));
        if (!world.hasFieldwork() || !person.isSuspect()) {
            return world.tell.decline("bait.official", slots);
        }
        if (world.intrigues.baited.contains(who)) {
            return world.tell.decline("bait.twice", slots);
        }
        return Conversation.begin(world, who, talk -> {
            world.intrigues.baited.add(who);
            world.tell.recount("bait", slots);
            int due = world.clock.tick()
                    + HEAD_START
                    + Math.min(
                            GameTime.HOUR,
                            world.paths.to(world.village.place(place).front()).steps(world.detective.at()));
            for (Person hearer : Lists.where(
                    world.village.suspects(), each -> world.view.senses().canTalkTo(each.id()))) {
                if (!hearer.equals(person)) {
                    world.tell.recount("bait.overheard", Slots.of("who", hearer.familiar()));
                }
                rise(hearer.id(), due, world);
            }
            return talk.last(MINUTES);
        });
    }

    /** A liar comes for their secret. Anyone who was there last night may be uneasy, and anyone at all nosy. Guilt has no part in it. */
    private void rise(PersonId hearer, int due, World world) {
        if (world.intrigues
                .sortie(hearer)
                .filter(out -> !out.purpose().isFurtive())
                .isPresent()) {
            return;
        }
        Optional<Stage.Outing> secret = world.sights
                .stage()
                .outing(hearer)
                .filter(outing -> outing.meets().isEmpty()
                        && outing.place().equals(place)
                        && !world.villagers.of(hearer).temper().isBroken());
        boolean wasThere = world.file.truth().whereabouts().get(hearer.index()).contains(place);
        if (secret.isPresent()) {
            world.intrigues.set(
                    Sortie.due(hearer, Sortie.Purpose.COVER, place, secret.get().spot(), due));
        } else if (Dice.of(world.file.brief().seed() + " bait " + hearer.index() + " " + place.index())
                .percent(wasThere ? UNEASY : NOSY)) {
            world.intrigues.set(Sortie.due(
                    hearer,
                    Sortie.Purpose.PRY,
                    place,
                    world.village.place(place).front(),
                    due));
        }
    }
}
