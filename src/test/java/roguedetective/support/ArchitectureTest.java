package roguedetective.support;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roguedetective.cli.Main;
import roguedetective.content.English;
import roguedetective.evidence.Fact;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Lists;
import roguedetective.play.world.Action;
import roguedetective.scheme.stock.Scheme;

class ArchitectureTest {
    private static final JavaClasses GAME = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());
    private static final List<String> ROWS = List.of(
            "cli",
            "measure",
            "ui plain bot",
            "terminal store",
            "play",
            "classic scheme",
            "evening history",
            "casefile",
            "reasoning",
            "evidence",
            "village",
            "content",
            "grid");

    /** Every package that holds the truth, or can reach it. */
    private static final String TRUTH =
            "casefile.truth classic.truth classic.generator classic.report classic.stored evening history scheme.stock scheme.surround scheme.edit scheme.tell scheme.stage scheme.stored play.world play.actor play.intrigue";

    /** Each with the packages inside it. */
    private static String[] packages(String names) {
        return English.split(names).stream()
                .map(name -> "roguedetective." + name + "..")
                .toArray(String[]::new);
    }

    private static DescribedPredicate<JavaClass> in(String names) {
        return JavaClass.Predicates.resideInAnyPackage(packages(names));
    }

    @Test
    void aPackageImportsOnlyFromRowsBelowItsOwn() {
        classes().should().resideInAnyPackage(packages(String.join(" ", ROWS))).check(GAME);
        for (int row = 1; row < ROWS.size(); row++) {
            for (String name : English.split(ROWS.get(row))) {
                String notBelow =
                        (" " + String.join(" ", ROWS.subList(0, row + 1)) + " ").replace(" " + name + " ", " ");
                noClasses()
                        .that(in(name))
                        .should()
                        .dependOnClassesThat(in(notBelow))
                        .check(GAME);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ui", "store", "classic", "scheme", "terminal"})
    void theFoldersOfAPackageMakeNoCircle(String name) {
        slices().matching("roguedetective." + name + ".(*)")
                .should()
                .beFreeOfCycles()
                .check(GAME);
    }

    @Test
    void onlyTheWiringKnowsThatThereAreClassicCases() {
        noClasses()
                .that(DescribedPredicate.not(in("classic")))
                .and()
                .doNotHaveFullyQualifiedName("roguedetective.cli.Wiring")
                .should()
                .dependOnClassesThat(in("classic"))
                .check(GAME);
    }

    @Test
    void onlyTheWiringKnowsOfTheTricksAndOnlyTheRepertoryOfAnyOne() {
        noClasses()
                .that(DescribedPredicate.not(in("scheme")))
                .and()
                .doNotHaveFullyQualifiedName("roguedetective.cli.Wiring")
                .should()
                .dependOnClassesThat(in("scheme"))
                .check(GAME);
        List<JavaClass> tricks =
                Lists.where(List.copyOf(GAME), type -> type.isAssignableTo(Scheme.class) && !type.isInterface());
        assertThat(tricks)
                .isNotEmpty()
                .allSatisfy(trick -> assertThat(trick.getDirectDependenciesToSelf())
                        .allMatch(use -> use.getOriginClass().getSimpleName().equals("Repertory")
                                || use.getOriginClass().getPackage().equals(trick.getPackage())));
    }

    @Test
    void noTrickWritesAClueAndNothingThatPerceivesKnowsThePlan() {
        noClasses()
                .that(DescribedPredicate.not(in("evening.sense evidence.claim scheme.edit scheme.tell scheme.stage")))
                .should()
                .callConstructorWhere(DescribedPredicate.describe(
                        "makes a claim", call -> call.getTargetOwner().isAssignableTo(Claim.class)))
                .check(GAME);
    }

    @Test
    void leadsHintsTheSolverTheCourtAndTheViewCannotSeeTheTruth() {
        noClasses()
                .that(
                        in("classic.advice classic.solver classic.technique classic.fact scheme.court reasoning play.known play.state play.values evidence")
                                .or(JavaClass.Predicates.resideInAPackage("roguedetective.casefile")))
                .should()
                .dependOnClassesThat(in(TRUTH))
                .check(GAME);
    }

    /** They hand actions to the game, and so may name the type, but never perform one themselves. */
    @Test
    void thePlayersAndTheirErrandsHaveOnlyTheView() {
        noClasses()
                .that(in("ui plain bot play.errand play.career"))
                .should()
                .dependOnClassesThat(in(TRUTH + " play.state casefile.stored")
                        .and(DescribedPredicate.not(JavaClass.Predicates.equivalentTo(Action.class))))
                .check(GAME);
    }

    @Test
    void nothingTestsWhatClassAFactIs() {
        List<JavaClass> tested = GAME.stream()
                .flatMap(type -> type.getInstanceofChecks().stream())
                .map(check -> check.getRawType())
                .toList();
        assertThat(tested).isNotEmpty().noneMatch(type -> type.isAssignableTo(Fact.class));
    }

    @Test
    void eachFolderSaysItsJobAndHasAtMost25FilesAndNoTwoFilesShareAName() throws IOException {
        try (Stream<Path> tree = Files.walk(Path.of("src/main/java"))) {
            List<Path> files = tree.filter(Files::isRegularFile).toList();
            assertThat(files.stream().collect(Collectors.groupingBy(Path::getParent)))
                    .isNotEmpty()
                    .allSatisfy((folder, inside) -> assertThat(inside)
                            .hasSizeLessThanOrEqualTo(25)
                            .contains(folder.resolve("package-info.java")));
            assertThat(Lists.map(files, file -> file.getFileName().toString()))
                    .filteredOn(name -> !name.equals("package-info.java"))
                    .doesNotHaveDuplicates();
        }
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
                .resideInAnyPackage(
                        packages("play classic scheme evening history casefile reasoning evidence village grid"))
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
