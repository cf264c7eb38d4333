package roguedetective.play.talk;

import java.util.Optional;
import roguedetective.casefile.truth.Saying;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.values.Regard;
import roguedetective.play.world.World;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** What someone says of a topic that is no evidence: their own mind on it if they have one, and otherwise something in character. */
record SmallTalk(World world, Voice voice) {
    /** Comes before any evidence, of which there is some if {@code telling}. False if they had nothing of their own. */
    boolean remark(Topic topic, boolean telling) {
        Person person = voice.person();
        if (topic instanceof Topic.Who about) {
            return about.person().equals(person.id()) ? themselves() : view(about);
        }
        if (topic instanceof Topic.What about) {
            return voice.say(saying -> saying.isAbout(topic) && !isOutdone(saying)) || (!telling && pry(about.thing()));
        }
        if (topic == Topic.General.VICTIM) {
            boolean spoke = voice.say(Saying.Cue.VICTIM);
            return (!telling && person.isSuspect() && voice.say(Saying.Cue.MATTER)) || spoke;
        }
        if (topic == Topic.General.GOSSIP) {
            return !telling && (voice.say(Saying.Cue.MATTER) || gossip("gossips"));
        }
        return topic == Topic.General.EVENING && !person.isSuspect() && voice.say("evening");
    }

    /** For a question that has brought nothing at all. */
    void shrug(Topic topic) {
        if (!world.repartee
                .open(voice.person().id(), saying -> saying.who().isPresent() && saying.isAbout(topic))
                .isEmpty()) {
            // They have said their piece, and cannot now plead ignorance.
            voice.sayOrReport("again", new Slots());
        } else if (topic instanceof Topic.What about) {
            idle(about.thing());
        } else if (topic instanceof Topic.Where about) {
            boolean home = voice.person().isSuspect()
                    && about.place().equals(voice.person().home());
            voice.sayOrReport(home ? "idle.home" : "idle.place", Slots.of("place", world.village.place(about.place())));
        } else {
            voice.sayOrReport(
                    topic instanceof Topic.When ? "idle.time" : topic == Topic.General.SEEN ? "nothingSeen" : "again",
                    new Slots());
        }
    }

    /** Someone who has come to trust the detective says what they are afraid of. */
    void confide() {
        if (voice.regard() == Regard.WARM) {
            Optional<String> fear = world.repartee.take(voice.person().id(), Saying.Cue.FEAR);
            fear.ifPresent(any -> voice.narrate("confides", new Slots()));
            voice.say(fear);
        }
    }

    /** What they said before they were found out will not do afterwards. */
    private boolean isOutdone(Saying saying) {
        return saying.after().isEmpty()
                && !world.repartee
                        .open(
                                voice.person().id(),
                                other -> other.thing().equals(saying.thing())
                                        && !other.after().isEmpty())
                        .isEmpty();
    }

    private boolean themselves() {
        Person person = voice.person();
        return person.isSuspect()
                ? want("wants")
                : voice.say(world.serial()
                        .episode(English.key(person.role()))
                        .filter(any ->
                                world.rapport.spend("episode " + person.id().index())));
    }

    private boolean view(Topic.Who about) {
        Person other = world.village.person(about.person());
        Slots slots = Slots.of("who", voice.called(other.id()));
        if (!other.isSuspect()) {
            return voice.say(other.role() == Person.Role.DOCTOR ? "view.doctor" : "view.dunn");
        }
        if (voice.regard() == Regard.COOL) {
            return voice.say("view.cool", slots);
        }
        return voice.say(saying -> saying.isAbout(about)) || voice.say("view", slots);
    }

    private boolean gossip(String key) {
        Optional<Saying> view = voice.regard() == Regard.COOL
                ? Optional.empty()
                : world.repartee.take(
                        voice.person().id(),
                        saying -> saying.of().isPresent() && saying.who().isPresent());
        view.ifPresent(saying ->
                voice.narrate(key, Slots.of("other", voice.named(saying.of().orElseThrow()))));
        return voice.say(view.map(Saying::words));
    }

    /** Of somebody else's private affair, unless it was they who told of it. */
    private boolean pry(Thing thing) {
        PersonId speaker = voice.person().id();
        return world.feelings
                .owner(thing)
                .filter(owner -> !owner.equals(speaker))
                .map(owner -> voice.say(saying -> saying.isAbout(new Topic.Who(owner))
                                && !saying.after().isEmpty())
                        || (!Lists.any(
                                        world.notebook.casebook().entries(),
                                        entry -> speaker.equals(entry.speaker())
                                                && entry.fact().mentions(thing))
                                && voice.say("pry", Slots.of("thing", thing).and("who", voice.called(owner)))))
                .orElse(false);
    }

    /** Someone with nothing to say of a thing would rather talk of what is on their mind. */
    private void idle(Thing thing) {
        Slots slots = Slots.of("thing", thing);
        boolean answered = voice.regard() == Regard.COOL
                ? voice.say("idle.cool", slots)
                : voice.person().isSuspect() && (gossip("drifts.other") || turnAside(thing) || want("drifts"));
        if (!answered) {
            voice.sayOrReport("idle", slots);
        }
    }

    private boolean turnAside(Thing thing) {
        String name = String.valueOf(thing.form(""));
        return voice.say(world.repartee
                .take(voice.person().id(), Saying.Cue.IDLE)
                .map(words -> words.replace(Saying.WHATEVER, name)
                        .replace(English.capital(Saying.WHATEVER), English.capital(name))));
    }

    private boolean want(String key) {
        Optional<String> want = world.repartee.take(voice.person().id(), Saying.Cue.WANT);
        want.ifPresent(any -> voice.narrate(key, new Slots()));
        return voice.say(want);
    }
}
