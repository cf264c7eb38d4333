package roguedetective.classic.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import roguedetective.bot.Bot;
import roguedetective.casefile.Rank;
import roguedetective.classic.truth.Mystery;
import roguedetective.evidence.Topic;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.play.Investigation;
import roguedetective.play.errand.Errand;
import roguedetective.play.talk.Ask;
import roguedetective.play.talk.Greet;
import roguedetective.support.Cases;
import roguedetective.support.Misprints;
import roguedetective.support.Whims;
import roguedetective.village.Guest;
import roguedetective.village.PersonId;
import roguedetective.village.Pronoun;

class ProseTest {
    @Test
    void theCheckCatchesEachKindOfFault() {
        assertThat(List.of(
                        "Hello {who}.",
                        "At the the mill.",
                        "Here is a awl.",
                        "Then they was out.",
                        "Gone out. he had.",
                        "Yes , it is."))
                .allMatch(text -> Misprints.in(text).size() == 1);
    }

    @Test
    void allTheTextOfFiveHundredCasesIsClean() {
        List<Guest> cast = List.of(
                new Guest("Sam Oakley", Pronoun.THEY),
                new Guest("Alex Frome", Pronoun.THEY),
                new Guest("Robin", Pronoun.THEY));
        Set<String> faults = new TreeSet<>();
        for (Rank rank : Rank.values()) {
            for (int seed = 1; seed <= 125; seed++) {
                Mystery mystery =
                        seed % 5 == 0 ? new Generator(Cases.ASSETS, cast).deal("" + seed, rank) : Cases.of(seed, rank);
                everythingSaidIn(mystery).forEach(text -> faults.addAll(Misprints.in(text)));
            }
        }
        assertThat(faults).isEmpty();
    }

    private static Set<String> everythingSaidIn(Mystery mystery) {
        Set<String> texts = new HashSet<>();
        mystery.clues().forEach(clue -> texts.addAll(List.of(clue.note(), clue.words())));
        Investigation game = Cases.open(mystery);
        Dice dice = Dice.of(mystery.seed());
        for (int i = 0; i < 6; i++) {
            PersonId who = dice.pick(mystery.village().living()).id();
            Cases.run(
                    game,
                    new Errand.Call(
                            who,
                            new Ask(
                                    who,
                                    new Topic.Who(dice.pick(mystery.village().living())
                                            .id()))));
            game.perform(new Greet(who));
            Cases.run(game, Whims.next(game.view(), dice));
        }
        new Bot(game).play();
        game.view().log().forEach(event -> texts.add(event.text()));
        game.ending().orElseThrow().chapters().forEach(chapter -> texts.addAll(chapter.paragraphs()));
        return texts;
    }

    /**
     * A pronoun can be wrong only if it is written out instead of being filled in. The stored list has the lines whose pronoun
     * has been read, and is Dunn's, the doctor's or an outsider's. The hearts are left out, since their people's sex is fixed.
     */
    @Test
    void noWordingAboutAPersonSpellsOutTheirPronoun() throws IOException {
        List<String> faults = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("assets"))) {
            for (Path file : Lists.where(
                    files.filter(Files::isRegularFile).toList(), each -> !each.startsWith("assets/hearts"))) {
                Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"")
                        .matcher(Files.readString(file))
                        .results()
                        .map(found -> found.group())
                        .filter(text -> text.matches(".*\\{(who|victim|other|partner|people|killer)\\b.*")
                                && text.replaceAll("\\{.*?}", "")
                                        .matches("(?i).*\\b(he|she|him|her|his|hers|himself|herself)\\b.*"))
                        .forEach(faults::add);
            }
        }
        Collections.sort(faults);
        Cases.assertMatchesStored("other-peoples-pronouns.txt", String.join("\n", faults) + "\n");
    }
}
