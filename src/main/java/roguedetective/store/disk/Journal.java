package roguedetective.store.disk;

import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import roguedetective.casefile.stored.Document;
import roguedetective.content.BadInput;

/** A file that only grows, one JSON object a line. A line that cannot be read is passed over and left where it is. */
public record Journal<T extends Record>(Path path, Class<T> type) {
    public List<T> read() {
        List<T> rows = new ArrayList<>();
        for (String line : lines()) {
            try (JsonReader reader = new JsonReader(new StringReader(line))) {
                reader.setNestingLimit(SaveFormat.MAX_DEPTH);
                rows.add(new Document(JsonParser.parseReader(reader), true).as(type));
            } catch (IOException | RuntimeException unreadable) {
                // One torn line must not hide the rest.
            }
        }

        return rows;
    }

    /** With {@code once}, a row that is there already is not added again. */
    public void add(T row, boolean once) throws IOException {
        String json = Document.of(row).json().toString();
        Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
        List<String> lines =
                Files.exists(path) && Files.size(path) <= SafeFile.MAX_MEGABYTES << 20 ? lines() : List.of("");
        if (!once || !lines.contains(json)) {
            boolean torn = !lines.get(lines.size() - 1).isEmpty();
            Files.writeString(
                    path,
                    (torn ? "\n" : "") + json + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND,
                    StandardOpenOption.SYNC);
        }
    }

    private List<String> lines() {
        try {
            if (!Files.isRegularFile(path)) {
                return List.of("");
            }
            if (Files.size(path) > SafeFile.MAX_MEGABYTES << 20) {
                throw new BadInput(path + " is larger than the limit of " + SafeFile.MAX_MEGABYTES + " MB.");
            }
            return Arrays.asList(new String(Files.readAllBytes(path), StandardCharsets.UTF_8).split("\r?\n", -1));
        } catch (IOException fault) {
            throw new BadInput("Cannot read " + path + ": " + BadInput.reason(fault) + ".", fault);
        }
    }
}
