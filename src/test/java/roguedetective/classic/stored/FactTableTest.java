package roguedetective.classic.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Clue;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.evidence.Fact;
import roguedetective.support.Cases;

class FactTableTest {
    private static Stream<Class<?>> kinds(Class<?> family) {
        return family.isSealed()
                ? Stream.of(family.getPermittedSubclasses()).flatMap(FactTableTest::kinds)
                : Stream.of(family);
    }

    @Test
    void everyKindOfFactIsStoredAndComesBackTheSame() {
        List<Fact> facts = Stream.of(Rank.values())
                .flatMap(rank -> Cases.first(50, rank))
                .flatMap(mystery -> mystery.clues().stream())
                .map(Clue::fact)
                .toList();
        assertThat(facts).allMatch(fact -> FactTable.stored(fact).fact().equals(fact));
        assertThat(facts.stream().<Class<?>>map(Fact::getClass).distinct())
                .hasSameElementsAs(kinds(ClassicFact.class).toList());
    }
}
