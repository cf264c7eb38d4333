package roguedetective.play.talk;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.truth.Saying;
import roguedetective.content.Slots;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.values.Event;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** Puts a casebook entry to someone. If it really conflicts with a lie of theirs, the lie breaks. */
public record Show(PersonId who, int entry) implements Action {
    private static final int MINUTES = 10;
    private static final int WASTED_MINUTES = 15;

    @Override
    public Effort perform(World world) {
        Optional<Entry> shown = world.notebook.casebook().entry(entry);
        if (shown.isEmpty()) {
            return world.tell.refuse("entry.none", Slots.of("number", entry));
        }
        return Conversation.begin(world, who, talk -> {
            boolean unheard = talk.person.isSuspect() && !world.notebook.hasAsked(who, Topic.General.EVENING);
            return (unheard ? Effort.NONE.then(new Ask(who, Topic.General.EVENING)) : Effort.NONE)
                    .then(later -> show(later, talk, shown.get()));
        });
    }

    private static Effort show(World world, Conversation talk, Entry shown) {
        world.tell.report(
                Event.Kind.QUESTION,
                world.tell.words("show", Slots.of("who", talk.person).and("note", shown.note())));
        Effort effort = switch (world.file
                .judge()
                .react(talk.person, shown, talk.temper.isBroken(), world.notebook.casebook())) {
            case GIVES_WAY -> giveWay(world, talk);
            case OWNS_IT -> {
                talk.say("ownMotive");
                yield talk.last(MINUTES);
            }
            case DISCUSSES -> discuss(world, talk, shown);
            case MANY_FIT -> shrug(talk, "manyFit");
            case UNMOVED -> shrug(talk, "unmoved");
        };
        world.file
                .judge()
                .unexplained(talk.person, shown, world.notebook.casebook())
                .ifPresent(words -> world.tell.report(Event.Kind.NARRATION, words));
        return effort;
    }

    private static Effort discuss(World world, Conversation talk, Entry shown) {
        List<Topic> topics = Lists.map(shown.fact().things(), Topic.What::new);
        // Someone who is faced with a thing about themselves does not take it for a polite question.
        boolean personal = shown.concerns(talk.person.id()) || talk.person.id().equals(shown.speaker());
        List<Topic> own = Lists.where(
                topics,
                topic -> !world.repartee
                                .open(talk.person.id(), saying -> saying.who().isPresent() && saying.isAbout(topic))
                                .isEmpty()
                        || Lists.any(
                                talk.clues(clue -> topic.covers(clue.fact())), index -> !world.clues.isKnown(index)));
        if (topics.isEmpty() || (personal && own.isEmpty())) {
            talk.say(talk.temper.isBroken() ? "stonewall" : "unmoved");
            return talk.last(MINUTES);
        }
        if (talk.person.isSuspect()
                && shown.fact().when().isPresent()
                && !talk.temper.isBroken()
                && world.file
                        .judge()
                        .unexplained(talk.person, shown, world.notebook.casebook())
                        .isEmpty()) {
            world.tell.narrate("show.stands", Slots.of("who", talk.person));
        }
        if (personal && shown.is(Matter.TIE)) {
            talk.voice.ifPresent(voice -> voice.narrate("undenied", new Slots()));
        }
        return Effort.NONE.then(new Ask(talk.person.id(), personal ? own : topics));
    }

    static Effort giveWay(World world, Conversation talk) {
        talk.temper.giveWay();
        talk.voice.ifPresent(voice -> voice.narrate(world.repartee.take(talk.person.id(), Saying.Cue.CORNERED)));
        talk.clues(clue -> clue.heldBack() && !clue.fact().matter().isObserved())
                .forEach(world.clues::learn);
        List<Integer> observed =
                talk.clues(clue -> clue.heldBack() && clue.fact().matter().isObserved());
        if (!observed.isEmpty()) {
            talk.voice.ifPresentOrElse(voice -> voice.say("heldBack"), () -> talk.say("heldBack"));
        }
        observed.forEach(world.clues::learn);
        return talk.last(MINUTES);
    }

    private static Effort shrug(Conversation talk, String key) {
        talk.say(talk.temper.isBroken() ? "stonewall" : key);
        return talk.last(WASTED_MINUTES).then(later -> talk.annoy());
    }
}
