package roguedetective.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.bot.Bot;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Dealer;
import roguedetective.play.Investigation;
import roguedetective.scheme.stored.TrickCase;
import roguedetective.support.Cases;
import roguedetective.support.Misprints;
import roguedetective.village.Guest;
import roguedetective.village.Pronoun;

class TrickProseTest {
    @ParameterizedTest
    @EnumSource(Rank.class)
    void allThatIsSaidAndNotedIsClean(Rank rank) {
        Dealer withCast = Cases.dealers(List.of(
                        new Guest("Sam Oakley", Pronoun.THEY),
                        new Guest("Alex Frome", Pronoun.THEY),
                        new Guest("Robin", Pronoun.THEY)))
                .forNames();
        Set<String> faults = new TreeSet<>();
        for (int name = 1; name <= Cases.sample(25, 500); name++) {
            CaseFile file = name % 2 == 0 ? withCast.deal("" + name, rank) : Cases.named(name, rank);
            Set<String> texts = new HashSet<>();
            file.clues().forEach(clue -> texts.addAll(List.of(clue.note(), clue.words())));
            ((TrickCase) file.original().stored())
                    .scenario()
                    .theory()
                    .forEach(tenet -> texts.addAll(List.of(tenet.text(), tenet.rewritten())));
            Investigation game = Investigation.single(file, false, Cases.ASSETS);
            new Bot(game).play();
            game.view().log().forEach(event -> texts.add(event.text()));
            game.ending().orElseThrow().chapters().forEach(chapter -> texts.addAll(chapter.paragraphs()));
            texts.forEach(text -> faults.addAll(Misprints.in(text)));
        }
        assertThat(faults).isEmpty();
    }
}
