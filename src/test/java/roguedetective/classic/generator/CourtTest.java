package roguedetective.classic.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.casefile.Hearing;
import roguedetective.casefile.Rank;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.solver.Accusation;
import roguedetective.classic.solver.Solver;
import roguedetective.classic.technique.Reasoning;
import roguedetective.classic.truth.Mystery;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.support.Cases;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

class CourtTest {
    /** Named afresh here, so that a kind which the defence overlooks is still put to the jury. */
    private static boolean discredits(Fact fact) {
        return List.of("attachment", "retract", "tunnel").contains(fact.key())
                || fact.key().startsWith("staged.");
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void whatTheCourtAcceptsTheJuryAccepts(Rank rank) {
        AtomicInteger accepted = new AtomicInteger();
        AtomicInteger defeated = new AtomicInteger();
        Cases.first(Cases.sample(25, 500), rank).parallel().forEach(mystery -> {
            Dice dice = Dice.of(mystery.seed());
            for (int tries = 0; tries < 6; tries++) {
                for (Accusation charge : seemingProofs(mystery, dice)) {
                    Hearing.Ruling ruling =
                            mystery.court(Cases.ASSETS).hear(charge).rulings().get(2);
                    String which = mystery.seed() + " " + Lists.map(charge.cited(), Entry::number);
                    (ruling.proved() ? accepted : defeated).incrementAndGet();
                    if (!ruling.proved()) {
                        assertThat(ruling.objections()).as(which).isNotEmpty();
                        continue;
                    }
                    assertThat(charge.accused())
                            .as(which)
                            .isEqualTo(mystery.crime().killer());
                    List<Fact> facts = Lists.map(charge.cited(), Entry::fact);
                    facts.addAll(Lists.where(
                            Lists.map(mystery.everyEntry(), Entry::fact),
                            fact -> discredits(fact) || fact instanceof Finding.Body));
                    assertThat(Jury.whoFits(mystery.village(), rank, facts))
                            .as(which)
                            .containsExactly(charge.accused());
                }
            }
        });
        assertThat(accepted).hasValueGreaterThan(25);
        assertThat(defeated.get() > 0).as("some were defeated").isEqualTo(rank.isAtLeast(Rank.INSPECTOR));
    }

    /** For each suspect, random entries that do not clear them, pared down while they still seem to leave nobody else. */
    private static List<Accusation> seemingProofs(Mystery mystery, Dice dice) {
        Solver gullible = mystery.soundSolver();
        List<Accusation> proofs = new ArrayList<>();
        for (Person suspect : mystery.village().suspects()) {
            List<Entry> cited = new ArrayList<>();
            for (Entry entry : dice.shuffled(
                    Lists.where(mystery.everyEntry(), each -> !discredits(each.fact()) || dice.percent(20)))) {
                cited.add(entry);
                Reasoning reasoning = gullible.reason(cited);
                if (!reasoning.remaining().contains(suspect.id())) {
                    cited.remove(cited.size() - 1);
                } else if (reasoning.leavesOnly(suspect.id())) {
                    pare(cited, gullible, suspect.id(), dice);
                    proofs.add(new Accusation(suspect.id(), mystery.crime().weapon(), "", cited));
                    break;
                }
            }
        }
        return proofs;
    }

    private static void pare(List<Entry> cited, Solver solver, PersonId accused, Dice dice) {
        for (Entry entry : dice.shuffled(cited)) {
            cited.remove(entry);
            if (!solver.reason(cited).leavesOnly(accused)) {
                cited.add(entry);
            }
        }
    }
}
