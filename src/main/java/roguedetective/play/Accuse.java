package roguedetective.play;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.deduction.Accusation;
import roguedetective.deduction.Court;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/** Brings someone before the inquest. There is only the one chance. */
public record Accuse(PersonId who, Thing weapon, String motive, List<Integer> cited) implements Action {
    /** For a detective who has a suspect but not the rest. */
    public static final Thing UNKNOWN_WEAPON = new Thing("unknown weapon");

    public static final String UNKNOWN_MOTIVE = "unknown motive";

    @Override
    public void perform(World world) {
        Optional<Integer> unknown =
                Lists.first(cited, number -> world.casebook.entry(number).isEmpty());
        if (world.state.outcome != null) {
            world.refuse("accuse.twice");
        } else if (unknown.isPresent()) {
            world.refuse("entry.none", Slots.of("number", unknown.get()));
        } else if (new HashSet<>(cited).size() > Accusation.MAX_CITED) {
            world.refuse("accuse.tooMany", Slots.of("limit", Accusation.MAX_CITED));
        } else {
            judge(
                    world,
                    new Accusation(
                            who,
                            weapon,
                            motive,
                            Lists.map(
                                    new TreeSet<>(cited),
                                    number -> world.casebook.entry(number).orElseThrow())));
        }
    }

    private void judge(World world, Accusation accusation) {
        List<Court.Ruling> rulings = world.mystery.court(world.assets).hear(accusation);
        List<Court.Count> proved = Lists.map(Lists.where(rulings, Court.Ruling::proved), Court.Ruling::count);
        // The truth only words a failure.
        Verdict verdict = proved.contains(Court.Count.OPPORTUNITY) && proved.size() > 1
                ? Verdict.CONVICTED
                : who.equals(world.mystery.crime().killer()) ? Verdict.ACQUITTED : Verdict.WRONG_PERSON;
        boolean confessed = verdict == Verdict.CONVICTED && proved.size() == rulings.size();
        Slots slots = Slots.of("who", world.village.person(who))
                .and("killer", world.village.person(world.mystery.crime().killer()));
        List<String> account = new ArrayList<>(List.of(world.words("accuse", slots)));
        for (Court.Ruling ruling : rulings) {
            if (!ruling.proved() && !ruling.objections().isEmpty()) {
                account.add(world.words("accuse.misled", slots));
            }
            account.addAll(ruling.objections());
            account.add(ruling.reason());
        }
        account.add(world.words(confessed ? "end.confessed" : "end." + English.key(verdict), slots));
        world.state.outcome = new Outcome(verdict, confessed, account);
        if (verdict == Verdict.CONVICTED && world.state.setup.danger()) {
            world.foes.mayBolt();
        }
    }
}
