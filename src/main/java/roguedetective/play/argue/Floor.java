package roguedetective.play.argue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import roguedetective.casefile.Gathering;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.play.values.Event;
import roguedetective.play.values.Outcome;
import roguedetective.play.values.Proceedings;
import roguedetective.play.values.Verdict;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** A gathering in progress: says what is said, and brings it to a verdict. */
record Floor(World world) {
    /** It is refused if there is no gathering. */
    static Effort of(World world, Function<Floor, Effort> step) {
        return world.inquest.proceedings().isPresent()
                ? step.apply(new Floor(world))
                : world.tell.refuse("gather.none");
    }

    Proceedings now() {
        return world.inquest.proceedings().orElseThrow();
    }

    Gathering gathering() {
        return world.view.gathering().orElseThrow();
    }

    void say(String words) {
        world.inquest.proceed(now().saying(words));
        world.tell.report(Event.Kind.NARRATION, words);
    }

    /** Someone speaks up, if they have a line left to do it with. */
    void hear(PersonId who, Optional<String> line) {
        line.flatMap(text -> world.repartee.stock(
                        world.assets.phrases("cases/gathering"),
                        "interjects",
                        Slots.of("who", world.village.person(who).familiar()).and("text", text)))
                .ifPresent(this::say);
    }

    /** To the next objection, or if there is none left, to the verdict. */
    void goOn() {
        Gathering gathering = gathering();
        now().objection(gathering).ifPresentOrElse(next -> say(next.words()), () -> close(gathering));
    }

    private void close(Gathering gathering) {
        if (!gathering.proved()) {
            fail(world.tell.words("gather.unproved", new Slots()));
            return;
        }
        List<String> amiss = new ArrayList<>();
        for (int at = 0; at < gathering.gaps().size(); at++) {
            Gathering.Gap gap = gathering.gaps().get(at);
            amiss.addAll(
                    gap.borne().equals(OptionalInt.of(now().chosen().get(at))) ? List.of() : List.of(gap.question()));
        }
        end(
                Verdict.CONVICTED,
                amiss.isEmpty(),
                amiss.isEmpty()
                        ? world.file.judge().confession()
                        : List.of(world.tell.words("gather.convicted", slots().and("blanks", English.and(amiss)))));
    }

    Effort lose(Gathering.Objection unanswered) {
        fail(unanswered.gap());
        return Effort.NONE;
    }

    /** The truth only words a failure. */
    private void fail(String gap) {
        Verdict verdict =
                now().accused().equals(world.file.truth().killer()) ? Verdict.ACQUITTED : Verdict.WRONG_PERSON;
        end(verdict, false, List.of(gap, world.tell.words("gather." + English.key(verdict), slots())));
    }

    private void end(Verdict verdict, boolean confessed, List<String> last) {
        last.forEach(this::say);
        world.inquest.decide(new Outcome(verdict, confessed, now().said()));
    }

    private Slots slots() {
        return Slots.of("who", world.village.person(now().accused()))
                .and("killer", world.village.person(world.file.truth().killer()));
    }
}
