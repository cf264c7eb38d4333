package roguedetective.play.talk;

import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.casefile.truth.Saying;
import roguedetective.content.Named;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.play.values.Event;
import roguedetective.play.values.Regard;
import roguedetective.play.world.World;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** One person's talk in a case that has a story. Each method says a line if there is a fresh one, and tells whether there was. */
record Voice(World world, Person person) {
    boolean say(Optional<String> words) {
        words.ifPresent(text -> world.tell.report(Event.Kind.SPEECH, text));
        return words.isPresent();
    }

    boolean say(Saying.Cue cue) {
        return say(world.repartee.take(person.id(), cue));
    }

    boolean say(Predicate<Saying> fits) {
        return say(world.repartee.take(person.id(), fits).map(Saying::words));
    }

    boolean say(String key, Slots slots) {
        return say(world.repartee.inManner(person, key, slots));
    }

    boolean say(String key) {
        return say(key, new Slots());
    }

    /** When their voice has no line left, the narrator gives the gist. */
    void sayOrReport(String key, Slots slots) {
        if (!say(key, slots)) {
            narrate(words().has("gist." + key) ? "gist." + key : "gist", slots);
        }
    }

    void narrate(Optional<String> words) {
        words.ifPresent(text -> world.tell.report(Event.Kind.NARRATION, text));
    }

    /** These must be told, and so may come round again when all have been used. */
    void narrate(String key, Slots slots) {
        slots.and("who", person.familiar());
        world.tell.report(
                Event.Kind.NARRATION,
                world.repartee.stock(words(), key, slots).orElseGet(() -> words().say(key, slots)));
    }

    Regard regard() {
        return world.feelings.regard(person.id());
    }

    Named named(PersonId other) {
        return world.village.person(other).familiar();
    }

    /** For a speech, where {@link #named} is for the narrator. */
    Named called(PersonId other) {
        return world.village.calledBy(person.id(), other);
    }

    Phrases words() {
        return world.assets.phrases("cases/referrals");
    }
}
