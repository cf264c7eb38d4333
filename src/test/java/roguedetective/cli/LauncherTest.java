package roguedetective.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two shell scripts, over a java and an mvn that only say what they were asked. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    private static final String JAVA = """
            case "$*" in
              *-version) echo "    java.home = $JDK" >&2; echo 'openjdk version "17.0.1"' >&2 ;;
              *DumpLoadedClassList*) for flag; do case $flag in -XX:Dump*) : >"${flag#*=}" ;; esac; done ;;
              *-Xshare:dump*) for flag; do case $flag in -XX:SharedArchiveFile*) : >"${flag#*=}" ;; esac; done ;;
              *) echo "java $*" ;;
            esac
            """;

    @TempDir
    Path root;

    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void install() throws IOException {
        for (String file : List.of("play", "src/dist/bin/rogue-detective")) {
            write(file, Files.readString(Path.of(file)));
        }
        write("src/dist/lib/rogue-detective.jar", "");
        write("jdk/lib/modules", "");
        write("tools/java", "#!/bin/sh\n" + JAVA);
        environment.putAll(Map.of(
                "PATH",
                root.resolve("tools") + ":" + System.getenv("PATH"),
                "HOME",
                root.toString(),
                "JDK",
                root + "/jdk"));
    }

    private Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text).toFile().setExecutable(true);
        return file;
    }

    private String run(String script) throws IOException, InterruptedException {
        Path said = root.resolve("said");
        ProcessBuilder builder = new ProcessBuilder(
                        "/bin/sh", root.resolve(script).toString())
                .redirectErrorStream(true)
                .redirectOutput(said.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        boolean ended = process.waitFor(30, TimeUnit.SECONDS);
        process.destroyForcibly();
        assertThat(ended).as("ends").isTrue();
        return Files.readString(said);
    }

    private String prepareAndLaunch() throws IOException, InterruptedException {
        environment.put("ROGUE_DETECTIVE_PREPARE", "1");
        run("src/dist/bin/rogue-detective");
        environment.remove("ROGUE_DETECTIVE_PREPARE");
        return run("src/dist/bin/rogue-detective");
    }

    @Test
    void playBuildsWhereLinksCannotBeMadeAndPastADeadBuildersLock() throws Exception {
        write("tools/ln", "#!/bin/sh\nexit 1");
        write("tools/mvn", "#!/bin/sh\nmkdir -p target/play/build && : >target/play/build/rogue-detective.jar");
        write("target/play/lock/holder", "99999999");
        assertThat(run("play")).contains("Building", "-jar " + root.toRealPath() + "/target/play/rogue-detective.jar");
        assertThat(root.resolve("target/play/lock")).doesNotExist();
    }

    @Test
    void playSaysSoIfItCannotTakeItsLock() throws Exception {
        write("tools/mvn", "#!/bin/sh\n");
        write("tools/mkdir", "#!/bin/sh\n[ \"$1\" = -p ]");
        assertThat(run("play")).contains("cannot be written to");
    }

    @Test
    void onlyItsOwnOldArchivesAreCleared() throws Exception {
        List<Path> old = new ArrayList<>();
        for (String name : List.of("start-page/classes", "start-2024/index.html", "start-123/classes")) {
            old.add(Files.setLastModifiedTime(write("src/dist/lib/" + name, "").getParent(), FileTime.fromMillis(0)));
        }
        prepareAndLaunch();
        assertThat(old).filteredOn(Files::exists).isEqualTo(old.subList(0, 2));
    }

    @Test
    void aChangedJavaBehindAStubGetsAnArchiveOfItsOwn() throws Exception {
        String before = prepareAndLaunch();
        assertThat(prepareAndLaunch()).contains("SharedArchiveFile").isEqualTo(before);
        environment.put(
                "JDK",
                write("other/lib/modules", "newer").getParent().getParent().toString());
        assertThat(prepareAndLaunch()).contains("SharedArchiveFile").isNotEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
    void thePlayersOwnCollectorIsNotArguedWith(String variable) throws Exception {
        environment.put(variable, "-Xss2m");
        assertThat(prepareAndLaunch()).contains("UseSerialGC");
        environment.put(variable, "-Xss2m -XX:+UseG1GC");
        assertThat(prepareAndLaunch()).contains("-jar").doesNotContain("UseSerialGC");
    }

    @Test
    void theNoticeNamesEveryLibraryAndEveryLicenceThatItNamesIsInTheJar() throws IOException {
        String pom = Files.readString(Path.of("pom.xml"));
        String notice = Files.readString(Path.of("src/dist/licenses/NOTICE.txt"));
        assertThat(Pattern.compile(
                                "<dependency>\\s*<groupId>(.*)</groupId>\\s*<artifactId>(.*)</artifactId>\\s*<version>(.*)</version>\\s*</dependency>")
                        .matcher(pom)
                        .results()
                        .toList())
                .hasSizeGreaterThan(4)
                .allSatisfy(library -> {
                    String version = library.group(3).startsWith("$")
                            ? pom.replaceAll("(?s).*<" + library.group(3).replaceAll("[${}]", "") + ">([^<]*).*", "$1")
                            : library.group(3);
                    assertThat(notice).contains(library.group(1) + ":" + library.group(2) + ":" + version);
                });
        assertThat(Pattern.compile("[\\w.-]+\\.txt")
                        .matcher(notice + " NOTICE.txt")
                        .results()
                        .toList())
                .hasSizeGreaterThan(5)
                .allSatisfy(file -> assertThat(Main.class.getResource("/META-INF/licenses/" + file.group()))
                        .as(file.group())
                        .isNotNull());
    }
}
