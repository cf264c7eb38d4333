package roguedetective.scheme;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Rank;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.evidence.claim.Assumption;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.history.Heart;
import roguedetective.history.History;
import roguedetective.scheme.edit.Editor;
import roguedetective.scheme.edit.Standard;
import roguedetective.scheme.stock.Backdrop;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Pin;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.Sense;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Snag;
import roguedetective.scheme.stock.Theories;
import roguedetective.scheme.surround.Villagefolk;
import roguedetective.village.Guest;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Tries evenings until one makes a case. What is hardest to have is given up last: the trick never, then the theory and the killer. */
public record Plotting(Assets assets, Props props, List<Guest> cast) {
    private static final int SKETCHES_PER_BACKDROP = 3;
    private static final int BACKDROPS_PER_PIN = 5;
    private static final int VILLAGES = 60;
    private static final List<Pin> PINS =
            List.of(Pin.SLIP, Pin.COUNT, Pin.COUNT, Pin.ACCESS, Pin.DECOY, Pin.DECOY, Pin.OWNED, Pin.OWNED);

    /** All that stays the same while evenings are tried. */
    private record Setting(
            Conceit conceit,
            List<Assumption> theory,
            List<Assumption> broken,
            Rank rank,
            Village village,
            History history,
            PersonId killer,
            PersonId target) {}

    /**
     * An evening that makes a case, and the entries that it is to have.
     *
     * @param oddity its name, by which the repertory can be seen to be all in use
     */
    public record Plotted(
            Scheme scheme, String oddity, Sketch sketch, List<Assumption> broken, Editor.Edition edition) {}

    public Plotted plot(String name, Rank rank, int suspects) {
        Conceit conceit = Conceit.of(name, assets, props);
        Scheme scheme = conceit.scheme();
        Dice dice = Dice.of("case " + English.key(rank) + " " + name);
        List<Assumption> broken = List.of();
        List<Assumption> theory = List.of();
        for (int villages = 0; villages < VILLAGES; villages++) {
            if (villages % 2 == 0) {
                broken = Standard.of(rank).falsehoods() == 1
                        ? List.of(scheme.breaks())
                        : List.of(scheme.breaks(), Theories.meddled(scheme.breaks(), dice));
                theory = Theories.draw(broken, rank, dice.fork());
            }
            History history = History.deal(
                    assets, Heart.named(conceit.heart(), assets), conceit.setting(), suspects, cast, dice.fork());

            Village village = history.village();
            // The killer meant the victim's second if Dunn wrongly thinks otherwise, or rightly thinks so.
            boolean mistaken = broken.contains(Assumption.MEANT)
                    || (theory.contains(Assumption.ESCAPED) && !broken.contains(Assumption.ESCAPED));
            PersonId target = mistaken ? history.second() : village.victim().id();
            Optional<PersonId> killer = dice.pickAny(
                    scheme.contrivers(history.likelyEnemiesOf(target, dice), history),
                    who -> !scheme.isStrenuous() || !Sense.isFrail(village.person(who)));
            Optional<Plotted> plotted = killer.isEmpty()
                    ? Optional.empty()
                    : attempt(
                            new Setting(conceit, theory, broken, rank, village, history, killer.get(), target),
                            dice.fork());
            if (plotted.isPresent()) {
                return plotted.get();
            }
        }
        throw new BadInput(
                "No fair case can be made from these assets. Give the lists of props in the cases folder more choices.");
    }

    /** Some oddities cannot have some pins, so each is tried with two, and then with whatever turns up. */
    private Optional<Plotted> attempt(Setting setting, Dice dice) {
        List<Pin> pins = Lists.where(PINS, setting.conceit.scheme()::allows);
        for (Oddity oddity : dice.shuffled(Lists.where(
                setting.conceit.scheme().oddities(), each -> each.depths().test(setting.rank)))) {
            for (Pin pin : List.of(dice.pick(pins), dice.pick(Lists.where(pins, each -> each != Pin.SLIP)), Pin.ANY)) {
                for (int backdrops = 0; backdrops < BACKDROPS_PER_PIN; backdrops++) {
                    Optional<Plotted> plotted = Backdrop.draw(
                                    setting.village, props, setting.theory, setting.conceit.occasion(), dice)
                            .filter(oddity.suits())
                            .flatMap(backdrop -> attempt(setting, backdrop, oddity, pin, dice));
                    if (plotted.isPresent()) {
                        return plotted;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Plotted> attempt(Setting setting, Backdrop backdrop, Oddity oddity, Pin pin, Dice dice) {
        for (int tries = 0; tries < SKETCHES_PER_BACKDROP; tries++) {
            Sketch sketch = new Sketch(
                    setting.rank, setting.history, backdrop, setting.killer, setting.target, pin, props, dice.fork());
            try {
                oddity.plan().accept(sketch);
                // It is asked again of the whole evening, but most nonsense shows in the plan, and cheaply.
                Sense.insist(sketch);
                Villagefolk.surround(sketch, setting.broken);
                return Optional.of(new Plotted(
                        setting.conceit.scheme(),
                        oddity.name(),
                        sketch,
                        setting.broken,
                        Editor.edit(sketch, setting.broken)));
            } catch (Snag snag) {
                // Another throw of the dice may do.

            }
        }
        return Optional.empty();
    }
}
