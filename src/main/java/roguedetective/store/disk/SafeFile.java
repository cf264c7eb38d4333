package roguedetective.store.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import roguedetective.content.BadInput;

/** A file that is never half written, and that keeps the version before. */
public record SafeFile(Path path) {
    static final int MAX_MEGABYTES = 16;
    private static final int MOST_LINKS = 40;

    Path previous() {
        return sibling(".previous");
    }

    public void write(String text) throws IOException {
        write(List.of(SaveFormat.bytes(text)));
    }

    /** The new text is on the disk before it takes the name. */
    public void write(List<byte[]> pieces) throws IOException {
        Path target = target();
        Path folder = target.toAbsolutePath().resolveSibling("");
        Files.createDirectories(folder);
        Path fresh = target.resolveSibling(target.getFileName() + ".new");
        try (FileChannel out = FileChannel.open(
                fresh, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            for (byte[] piece : pieces) {
                for (ByteBuffer bytes = ByteBuffer.wrap(piece); bytes.hasRemaining(); ) {
                    out.write(bytes);
                }
            }
            out.force(true);
        } catch (IOException fault) {
            Files.deleteIfExists(fresh);
            throw fault;
        }
        if (Files.exists(path) && target.equals(path)) {
            Files.move(path, previous(), StandardCopyOption.ATOMIC_MOVE);
        } else if (Files.exists(path)) {
            Files.copy(target, previous(), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel names = FileChannel.open(folder, StandardOpenOption.READ)) {
            names.force(true);
        } catch (IOException notOnWindows) {
            // Some systems cannot flush a folder; the file itself is safe already.
        }
    }

    /** A link is written through and not replaced, even if what it names is yet to be made. */
    private Path target() throws IOException {
        Path target = path;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links go round in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /**
     * Reads the newest good version. A damaged one is set aside under a name of its own, and the player is told.
     *
     * @param startsAfresh whether the caller will begin again if there is none
     */
    public <T> Optional<T> read(Function<String, T> parse, boolean startsAfresh, Consumer<String> tell) {
        List<String> damage = new ArrayList<>();
        for (Path version : List.of(path, previous())) {
            if (Files.isRegularFile(version)) {
                try {
                    T value = parse.apply(text(version));
                    if (!damage.isEmpty()) {
                        tell.accept(damage.get(0) + " The save before it has been opened instead.");
                    }
                    return Optional.of(value);
                } catch (SaveFormat.Damaged fault) {
                    damage.add("A save was damaged (" + fault.getMessage() + "), and has been set aside as "
                            + setAside(version) + ".");
                } catch (SaveFormat.TooNew fault) {
                    throw new BadInput(version + " " + fault.getMessage() + " It has been left as it is.", fault);
                }
            }
        }
        if (!damage.isEmpty()) {
            tell.accept(damage.get(0) + " There was no good save before it"
                    + (startsAfresh ? ", so this is a fresh start." : "."));
        }
        return Optional.empty();
    }

    private static String text(Path file) {
        try {
            if (Files.size(file) > MAX_MEGABYTES << 20) {
                throw new SaveFormat.Damaged("larger than the limit of " + MAX_MEGABYTES + " MB");
            }
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (IOException fault) {
            throw new BadInput("Cannot read " + file + ": " + BadInput.reason(fault) + ".", fault);
        }
    }

    private Path setAside(Path version) {
        int number = 1;
        while (Files.exists(sibling(".damaged-" + number))) {
            number++;
        }
        try {
            return Files.move(version, sibling(".damaged-" + number));
        } catch (IOException fault) {
            throw new BadInput(
                    version + " is damaged, and cannot be set aside: " + BadInput.reason(fault) + ".", fault);
        }
    }

    public void delete() throws IOException {
        Files.deleteIfExists(previous());
        Files.deleteIfExists(path);
    }

    private Path sibling(String ending) {
        return path.resolveSibling(path.getFileName() + ending);
    }
}
