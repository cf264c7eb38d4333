package roguedetective.measure;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import roguedetective.bot.Bot;
import roguedetective.casefile.truth.Dealer;
import roguedetective.casefile.truth.Variety;
import roguedetective.content.Assets;
import roguedetective.content.Fields;
import roguedetective.grid.Dice;
import roguedetective.play.Investigation;
import roguedetective.play.career.Career;
import roguedetective.play.values.Setup;

/** Has the bot play a career from each seed. */
public record CareerSurvey(Dealer dealer, Assets assets) {
    public Map<String, Object> run(SeedRange seeds, BiConsumer<Integer, Integer> progress) {
        return figures(seeds.map(this::career, progress));
    }

    private Career career(String seed) {
        Career career = Career.begin(
                seed,
                dealer.traits(seed).isEmpty() ? List.of() : new Variety(dealer).series(seed, Career.RANKS.size()),
                assets);
        while (!career.isOver()) {
            Investigation game = Investigation.open(
                    dealer.deal(career.caseSeed(), career.rank()),
                    new Setup(Setup.Mode.CAREER, true, false),
                    career.detective(),
                    assets);
            new Bot(game).play();
            career = career.after(game.view(), game.ending().orElseThrow());
            career = career.isOver()
                    ? career
                    : career.taking(Dice.of(career.caseSeed()).pick(career.rewards()));
        }
        return career;
    }

    private static Map<String, Object> figures(List<Career> careers) {
        return Fields.of(
                "careers",
                careers.size(),
                "fates",
                Figures.tally(careers.stream().map(Career::fate)),
                "failed_cases",
                careers.stream().mapToInt(Career::failures).sum());
    }
}
