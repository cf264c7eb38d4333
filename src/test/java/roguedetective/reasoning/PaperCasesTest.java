package roguedetective.reasoning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import roguedetective.grid.Lists;
import roguedetective.scheme.edit.Puzzle;

class PaperCasesTest {
    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/paper"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theOddityBringsDownTheFalseAssumptionAndNoPartOfItWouldDo(Path file) throws Exception {
        Paper paper = new Paper(file);
        Puzzle puzzle = paper.puzzle();
        List<Cited<?>> cited = Lists.where(
                paper.entries, entry -> puzzle.given().test(entry) || paper.oddity.contains(entry.number()));
        assertThat(Lists.map(
                        puzzle.reasoner()
                                .oddity(cited, puzzle.given(), paper.broken)
                                .orElseThrow(),
                        Cited::number))
                .isEqualTo(paper.oddity);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void noTrueAssumptionFalls(Path file) throws Exception {
        Paper paper = new Paper(file);
        Puzzle puzzle = paper.puzzle();
        assertThat(Lists.where(
                        paper.theory,
                        each -> puzzle.reasoner()
                                .oddity(paper.entries, puzzle.given(), each)
                                .isPresent()))
                .containsExactly(paper.broken);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void onlyTheKillerIsLeftOnceItHasFallenAndNotBefore(Path file) throws Exception {
        Paper paper = new Paper(file);
        Puzzle puzzle = paper.puzzle();
        assertThat(puzzle.seenThrough(paper.entries).uncleared()).containsExactly(paper.killer);
        assertThat(puzzle.reasoner()
                        .reason(
                                Lists.where(paper.entries, entry -> !paper.afterthoughts.contains(entry.number())),
                                List.of())
                        .uncleared())
                .hasSizeGreaterThan(1);
    }
}
