package roguedetective.play.intrigue;

import java.util.Optional;
import roguedetective.casefile.truth.Stage;
import roguedetective.content.Slots;
import roguedetective.play.actor.Villager;
import roguedetective.play.values.Event;
import roguedetective.play.values.Figure;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Sortie;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** Takes one person through a tick of slipping out: waiting for the coast to clear, going, looking round, and doing it. */
public record SortieMind(World world, Villager villager, Sortie sortie) {
    /** How long they make sure that they are alone, and how long they will wait for somebody else. */
    private static final int CAUTION = 12 * GameTime.MINUTE;

    private static final int PATIENCE = 40 * GameTime.MINUTE;
    /** They will not set out under the detective's nose. */
    private static final int ELBOW_ROOM = 10;

    /** False if they stand still this tick. */
    public boolean walksOn() {
        if (sortie.phase() == Sortie.Phase.WAITING) {
            setOut();
            return true;
        }
        if (sortie.purpose().isFurtive() && isPutOff()) {
            return false;
        }
        Sortie now = world.intrigues.sortie(sortie.who()).orElseThrow();
        if (now.phase() == Sortie.Phase.THERE) {
            linger(now);
            return false;
        }
        if (villager.at().stepsTo(now.spot()) <= (now.purpose() == Sortie.Purpose.JOIN ? 2 : 1)) {
            arrive(now);
            return false;
        }
        return Watchfulness.gait(now.who(), world) != Figure.Gait.LOOKING_ROUND;
    }

    private void setOut() {
        int tick = world.clock.tick();
        Watchfulness alert = alert();
        if (tick < sortie.since()
                || villager.waitsUntil() > tick
                || (sortie.purpose().isFurtive() && alert.isWithin(ELBOW_ROOM) && alert.sees())) {
            return;
        }
        if (world.clock.now().isBedtime()
                || (sortie.purpose() == Sortie.Purpose.COVER
                        && villager.temper().isBroken())) {
            world.intrigues.end(sortie.who());
            return;
        }
        Optional<PersonId> friend = friend();
        if (friend.flatMap(world.intrigues::sortie).isPresent()) {
            return;
        }
        friend.ifPresent(other ->
                world.intrigues.set(Sortie.due(other, Sortie.Purpose.JOIN, sortie.place(), sortie.spot(), tick)));
        world.intrigues.set(sortie.entering(Sortie.Phase.GOING, tick));
        villager.makeFor(sortie.spot());
    }

    /** Seen once at a distance, the detective may be only passing. */
    private boolean isPutOff() {
        Watchfulness alert = alert();
        Sortie now = sortie;
        if (!now.seen()
                && world.eyes.sees(villager.at())
                && world.village.buildingAt(villager.at()).isEmpty()) {
            now = now.asSeen();
            world.tell.recount(
                    Event.Kind.NEWS, now.phase() == Sortie.Phase.THERE ? "sortie.found" : "sortie.seen", slots());
        }
        boolean hailed = villager.waitsUntil() > world.clock.tick();
        boolean noticed =
                (Watchfulness.looksRound(now, world.clock.tick()) || (alert.hears() && world.clock.isOnTheMinute()))
                        && alert.sees();
        if (hailed || alert.stumblesOn() || (noticed && now.glimpses() > 0)) {
            world.tell.recount(Event.Kind.NEWS, "sortie.off", slots());
            giveUp();
            return true;
        }
        if (noticed) {
            now = now.glimpsing();
            world.tell.recount(Event.Kind.NEWS, "sortie.glimpse", slots());
        }
        world.intrigues.set(now);
        return false;
    }

    private void arrive(Sortie now) {
        world.intrigues.set(now.entering(Sortie.Phase.THERE, world.clock.tick()));
        if (now.purpose().isFurtive() && world.eyes.sees(villager.at())) {
            world.tell.recount(
                    Event.Kind.NEWS, now.purpose() == Sortie.Purpose.JOIN ? "sortie.joins" : "sortie.there", slots());
        }
    }

    private void linger(Sortie now) {
        int spent = world.clock.tick() - now.since();
        Optional<Sortie> company = friend().flatMap(world.intrigues::sortie);
        boolean ready = switch (now.purpose()) {
            case COVER, PRY -> true;
            case MEET ->
                company.filter(other ->
                                other.phase() == Sortie.Phase.THERE && world.clock.tick() - other.since() >= CAUTION)
                        .isPresent();
            case JOIN, LURED, STALK -> false;
        };
        if (ready && spent >= CAUTION) {
            new Witnessing(world, now, alert()).report();
            giveUp();
        } else if (spent >= PATIENCE) {
            if (now.purpose().isFurtive() && world.eyes.sees(villager.at())) {
                world.tell.recount(Event.Kind.NEWS, "sortie.stoodUp", slots());
            }
            giveUp();
        }
    }

    /** For good, and for whoever they were to meet as well. */
    private void giveUp() {
        for (Sortie other : world.intrigues.sorties()) {
            if (other.who().equals(sortie.who())
                    || (other.spot().equals(sortie.spot()) && isOfAMeeting(other) && isOfAMeeting(sortie))) {
                world.intrigues.end(other.who());
            }
        }
    }

    private static boolean isOfAMeeting(Sortie sortie) {
        return sortie.purpose() == Sortie.Purpose.MEET || sortie.purpose() == Sortie.Purpose.JOIN;
    }

    private Optional<PersonId> friend() {
        return world.sights
                .stage()
                .outing(sortie.who())
                .filter(any -> sortie.purpose() == Sortie.Purpose.MEET)
                .flatMap(Stage.Outing::meets);
    }

    private Watchfulness alert() {
        return new Watchfulness(world, villager.at());
    }

    private Slots slots() {
        return Slots.of("who", world.village.person(sortie.who()).familiar())
                .and("place", world.village.place(sortie.place()));
    }
}
