package roguedetective.play.argue;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.casefile.Argument;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.Theory;
import roguedetective.casefile.truth.Source;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.state.Notebook;
import roguedetective.play.values.Event;
import roguedetective.play.values.Menace;
import roguedetective.play.values.Tip;
import roguedetective.play.world.Action;
import roguedetective.play.world.Directions;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Sets some entries against one of the constable's assumptions. He is never far off. */
public record Challenge(int assumption, List<Integer> cited) implements Action {
    private static final int MINUTES = 10;
    private static final int WASTED_MINUTES = 60;

    @Override
    public Effort perform(World world) {
        Casebook casebook = world.notebook.casebook();
        Optional<Argument> argument = world.view.handbook().argument();
        if (argument.isEmpty()) {
            return world.tell.refuse("theory.none");
        }
        Theory theory = argument.get().theory(casebook);
        if (assumption < 1 || assumption > theory.assumptions().size()) {
            return world.tell.refuse(
                    "challenge.range", Slots.of("limit", theory.assumptions().size()));
        }
        if (casebook.fallen().contains(assumption) || theory.standing() == 0) {
            return world.tell.refuse(theory.standing() == 0 ? "challenge.done" : "challenge.fallen");
        }
        if (Lists.any(world.view.senses().foesInSight(), Menace::hostile)) {
            return world.tell.refuse("challenge.danger");
        }
        return Citing.refusal(cited, world).orElseGet(() -> hear(argument.get(), world));
    }

    private Effort hear(Argument argument, World world) {
        world.tell.talkTo(world.village.constable().id());
        if (world.dispute.isStale(cited)) {
            world.tell.narrate("challenge.stale");
            return verdict(false, Effort.NONE, world);
        }
        Argument.Reply reply = argument.challenge(new Argument.Challenge(assumption, cited), world.notebook.casebook());
        reply.words().forEach(words -> world.tell.report(Event.Kind.NARRATION, words));
        if (reply.upheld()) {
            world.notebook.casebook().strike(assumption);
            thinkAgain(world);
            lookAgain(world);
            return verdict(true, Effort.minutes(MINUTES), world);
        }
        if (reply.free()) {
            world.tell.narrate("challenge.free");
            return verdict(false, Effort.NONE, world);
        }
        world.dispute.refuse(cited);
        world.tell.narrate("challenge.wasted");
        return verdict(false, Effort.minutes(WASTED_MINUTES), world);
    }

    /** Scripts look for this line, so it is not a writer's to change. */
    private static Effort verdict(boolean upheld, Effort effort, World world) {
        world.tell.report(Event.Kind.NARRATION, "Challenge: " + (upheld ? "upheld" : "refused"));
        return effort;
    }

    /** The constable only points, even to what has been looked at before: the finding is the detective's. */
    private static void lookAgain(World world) {
        for (int index : Lists.where(
                world.clues.where(
                        clue -> clue.source().isLate() && clue.source().teller().isEmpty()),
                each -> !world.clues.isKnown(each))) {
            Source source = world.clues.get(index).source();
            Optional<Thing> thing = Lists.first(
                            world.sights.stage().exhibits(), exhibit -> source.isShownBy(exhibit.thing()))
                    .map(Exhibit::thing);
            PlaceId scene = world.file.brief().bodyFound();
            if (thing.isPresent()) {
                String occasion = world.notebook.lookAfresh(thing.get()) ? "turn.again" : "turn";
                new Directions(world)
                        .to(thing.get(), true, occasion, new Slots())
                        .ifPresent(words -> world.tell.report(Event.Kind.NARRATION, words));
            } else {
                world.fieldbook.stoodAt.remove(scene);
                world.fieldbook.tips.add(new Tip(Tip.Kind.STAND, new Thing("view"), scene));
                world.tell.recount("turn.view", Slots.of("place", world.village.place(scene)));
            }
        }
    }

    /** The constable says at once what has struck him, and anyone else sends word. */
    private static void thinkAgain(World world) {
        Set<PersonId> sent = new LinkedHashSet<>();
        List<Integer> thoughts = world.clues.where(clue -> clue.source() instanceof Source.Recalled);
        thoughts.sort(Comparator.comparing(index ->
                !world.village.constable().id().equals(world.clues.get(index).speaker())));
        for (int index : thoughts) {
            PersonId teller = world.clues.get(index).source().teller().orElseThrow();
            if (world.clues.isKnown(index)) {
                continue;
            }
            if (teller.equals(world.village.constable().id())) {
                if (sent.add(teller)) {
                    world.tell.narrate("challenge.secondLook");
                }
                world.clues.learn(index);
            } else if (world.notebook.refer(new Notebook.Referral(teller, Topic.General.SEEN.key(), index))
                    && sent.add(teller)) {
                world.tell.narrate("challenge.afterthought", Slots.of("who", world.village.person(teller)));
            }
        }
    }
}
