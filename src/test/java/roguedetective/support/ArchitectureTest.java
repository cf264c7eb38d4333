package roguedetective.support;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import roguedetective.content.English;
import roguedetective.play.state.Progress;

class ArchitectureTest {
    private static final JavaClasses GAME = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("roguedetective");
    private static final List<String> ROWS = List.of(
            "cli",
            "ui plain bot",
            "terminal store",
            "play",
            "mystery",
            "deduction",
            "evidence",
            "village",
            "content",
            "grid");

    private static String[] packages(String names) {
        return English.split(names).stream()
                .map(name -> "roguedetective." + name)
                .toArray(String[]::new);
    }

    @Test
    void aPackageImportsOnlyFromRowsBelowItsOwn() {
        classes().should().resideInAnyPackage(packages(String.join(" ", ROWS))).check(GAME);
        for (int row = 1; row < ROWS.size(); row++) {
            for (String name : English.split(ROWS.get(row))) {
                String notBelow =
                        (" " + String.join(" ", ROWS.subList(0, row + 1)) + " ").replace(" " + name + " ", " ");
                noClasses()
                        .that()
                        .resideInAnyPackage(packages(name))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(notBelow))
                        .check(GAME);
            }
        }
    }

    @Test
    void thePlayersAndTheSolverNeverSeeTheTruth() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("ui plain bot deduction"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("mystery"))
                .check(GAME);
        noClasses()
                .that()
                .resideInAnyPackage(packages("ui plain bot"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Progress.class)
                .check(GAME);
    }

    @Test
    void onlyTheTerminalKnowsLanternaAndOnlyTheWindowKnowsAwt() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("terminal"))
                .should()
                .accessClassesThat()
                .resideInAnyPackage("com.googlecode.lanterna..")
                .check(GAME);
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.Window(Keys)?(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..")
                .check(GAME);
    }

    @Test
    void theRulesDoNoInputOrOutputAndReadNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("play mystery deduction evidence village grid"))
                .should()
                .accessClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "java.time..", "java.net..")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Random.class)
                .check(GAME);
    }
}
