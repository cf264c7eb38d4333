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
import roguedetective.history.History;
import roguedetective.scheme.edit.Editor;
import roguedetective.scheme.edit.Standard;
import roguedetective.scheme.stock.Backdrop;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Snag;
import roguedetective.scheme.stock.Villagefolk;
import roguedetective.village.Guest;
import roguedetective.village.PersonId;
import roguedetective.village.Village;
import roguedetective.village.build.VillageMaker;

/** Tries evenings until one makes a case. The trick and the killer are settled first, so that neither is the likelier for being easy. */
public record Plotting(Assets assets, Props props, List<Guest> cast) {
    private static final int SKETCHES_PER_BACKDROP = 6;
    private static final int BACKDROPS_PER_ODDITY = 60;
    private static final int ODDITIES_PER_VILLAGE = 2;
    private static final int VILLAGES = 40;

    private static final List<Sketch.Ending> ENDINGS = List.of(
            Sketch.Ending.COUNT, Sketch.Ending.COUNT, Sketch.Ending.DECOY, Sketch.Ending.DECOY, Sketch.Ending.OWNED);

    /** Some oddities cannot have some endings, so after this many backdrops the plainest will do. */
    private static final int BACKDROPS_PER_ENDING = 25;

    /** What is settled before any evening is tried. */
    private record Premise(
            Scheme scheme, List<Assumption> broken, Rank rank, Village village, History history, PersonId killer) {}

    /** An evening that makes a case, and the entries that it is to have. */
    public record Plotted(Scheme scheme, Sketch sketch, List<Assumption> broken, Editor.Edition edition) {}

    public Plotted plot(String name, Rank rank, int suspects) {
        Dice dice = Dice.of("case " + English.key(rank) + " " + name);
        Dice choices = dice.fork();
        Scheme scheme = choices.pick(Repertory.SCHEMES);
        List<Assumption> broken = Standard.of(rank).falsehoods() == 1
                ? List.of(scheme.breaks())
                : List.of(scheme.breaks(), choices.pick(List.of(Assumption.FIGURE, Assumption.CLOCK)));
        List<Oddity> oddities = choices.shuffled(
                Lists.where(scheme.oddities(), oddity -> oddity.depths().test(rank)));
        Sketch.Ending ending = choices.pick(ENDINGS);
        for (int villages = 0; villages < VILLAGES; villages++) {
            Village village = VillageMaker.generate(assets, suspects, cast, dice.fork());
            History history = History.deal(village, assets, dice.fork());
            Premise premise = new Premise(
                    scheme,
                    broken,
                    rank,
                    village,
                    history,
                    dice.fork().pick(history.enemiesOf(scheme.target(village, history))));
            Dice evenings = dice.fork();
            for (int backdrops = 0; backdrops < ODDITIES_PER_VILLAGE * BACKDROPS_PER_ODDITY; backdrops++) {
                Optional<Plotted> plotted = attempt(
                        premise,
                        oddities.get((villages + backdrops / BACKDROPS_PER_ODDITY) % oddities.size()),
                        villages == 0 && backdrops < BACKDROPS_PER_ENDING ? ending : Sketch.Ending.OWNED,
                        evenings);
                if (plotted.isPresent()) {
                    return plotted.get();
                }
            }
        }
        throw new BadInput(
                "No fair case can be made from these assets. Give the lists of props in the cases folder more choices.");
    }

    /** Draws one backdrop, and tries a few evenings against it. */
    private Optional<Plotted> attempt(Premise premise, Oddity oddity, Sketch.Ending ending, Dice dice) {
        Assumption breaks = premise.scheme.breaks();
        Optional<Backdrop> backdrop = Backdrop.draw(premise.village, props, premise.rank, breaks, dice)
                .filter(oddity.suits());
        for (int tries = 0; tries < SKETCHES_PER_BACKDROP && backdrop.isPresent(); tries++) {
            Sketch sketch = new Sketch(
                    premise.village,
                    premise.rank,
                    premise.history,
                    backdrop.get(),
                    premise.killer,
                    ending,
                    props,
                    dice.fork());
            try {
                oddity.plan().accept(sketch);
                Villagefolk.surround(
                        sketch, breaks, premise.broken.stream().skip(1).findFirst());
                return Optional.of(
                        new Plotted(premise.scheme, sketch, premise.broken, Editor.edit(sketch, premise.broken)));
            } catch (Snag snag) {
                // Another throw of the dice may do.
            }
        }
        return Optional.empty();
    }
}
