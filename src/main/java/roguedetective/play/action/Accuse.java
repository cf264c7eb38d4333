package roguedetective.play.action;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Charge;
import roguedetective.casefile.Hearing;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.grid.Lists;
import roguedetective.play.actor.Chase;
import roguedetective.play.argue.Gather;
import roguedetective.play.known.Caution;
import roguedetective.play.known.View;
import roguedetective.play.values.Outcome;
import roguedetective.play.values.Verdict;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** Brings someone before the inquest. There is only the one chance. */
public record Accuse(Charge charge) implements Action {
    @Override
    public Effort perform(World world) {
        Casebook casebook = world.notebook.casebook();
        Optional<Integer> unknown =
                Lists.first(charge.cited(), number -> casebook.entry(number).isEmpty());
        int limit = world.file.handbook().chargeSheet(casebook).mostCited();
        if (world.view.handbook().argument().isPresent()) {
            return new Gather(charge.who()).perform(world);
        }
        if (world.inquest.isDecided()) {
            return world.tell.refuse("accuse.twice");
        }
        if (unknown.isPresent()) {
            return world.tell.refuse("entry.none", Slots.of("number", unknown.get()));
        }
        if (new HashSet<>(charge.cited()).size() > limit) {
            return world.tell.refuse("accuse.tooMany", Slots.of("limit", limit));
        }
        Hearing hearing = world.file.judge().hear(charge, casebook);
        world.inquest.decide(outcome(world, hearing));
        if (hearing.convicts() && world.setup.danger()) {
            Chase.mayBegin(world);
        }
        return Effort.NONE;
    }

    private Outcome outcome(World world, Hearing hearing) {
        PersonId killer = world.file.truth().killer();
        // The truth only words a failure.
        Verdict verdict = hearing.convicts()
                ? Verdict.CONVICTED
                : charge.who().equals(killer) ? Verdict.ACQUITTED : Verdict.WRONG_PERSON;
        boolean confessed = hearing.convicts() && !Lists.any(hearing.rulings(), ruling -> !ruling.proved());
        Slots slots = Slots.of("who", world.village.person(charge.who())).and("killer", world.village.person(killer));
        List<String> account = new ArrayList<>(List.of(world.tell.words("accuse", slots)));
        for (Hearing.Ruling ruling : hearing.rulings()) {
            if (!ruling.proved() && !ruling.objections().isEmpty()) {
                account.add(world.tell.words("accuse.misled", slots));
            }
            account.addAll(ruling.objections());
            account.add(ruling.reason());
        }
        account.add(world.tell.words(confessed ? "end.confessed" : "end." + English.key(verdict), slots));
        return new Outcome(verdict, confessed, account);
    }

    @Override
    public Optional<Caution> caution(View view) {
        return Caution.ask(
                "accuse",
                view,
                view.handbook()
                        .slots(charge)
                        .and("who", view.village().person(charge.who()))
                        .and(
                                "entries",
                                charge.cited().isEmpty()
                                        ? "nothing"
                                        : English.and(Lists.map(charge.cited(), String::valueOf))));
    }
}
