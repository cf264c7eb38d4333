package roguedetective.store;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Printable;
import roguedetective.mystery.Mystery;
import roguedetective.play.Investigation;
import roguedetective.play.Progress;
import roguedetective.play.View;

/** A case and its progress as one document. */
final class CaseSave {
    final Investigation game;
    private final Mystery mystery;
    private byte @Nullable [] caseJson;

    CaseSave(Mystery mystery, Investigation game) {
        this.mystery = mystery;
        this.game = game;
    }

    static CaseSave parse(String text, Assets assets) {
        return SaveFormat.unwrap(text, document -> {
            Mystery mystery = Json.GSON.fromJson(document.get("case"), Mystery.class);
            return new CaseSave(
                    mystery,
                    Investigation.resume(mystery, Json.GSON.fromJson(document.get("state"), Progress.class), assets));
        });
    }

    /** The game is held up only while its progress is copied: the case never changes, and is written out once. */
    List<byte[]> pieces() {
        if (caseJson == null) {
            caseJson = SaveFormat.part(mystery);
            // A first try on a copy, so that the game is not held up while Gson learns the classes.
            game.afresh().read(SaveFormat::part);
        }
        byte[] whole = caseJson;
        return SaveFormat.wrap(game.read(progress -> {
            View view = game.view();
            Map<String, byte[]> parts = new LinkedHashMap<>();
            parts.put(
                    "title",
                    SaveFormat.part(view.village().name() + ", " + English.key(view.rank()) + ", seed " + view.seed()
                            + ", " + view.clock().dayAndTime()));
            parts.put("state", SaveFormat.part(progress));
            parts.put("case", whole);
            return parts;
        }));
    }

    /** Reads no further than it must, since a menu may list many saves. */
    static String title(Path file) {
        try (JsonReader reader = new JsonReader(Files.newBufferedReader(file))) {
            reader.beginObject();
            while (!reader.nextName().equals("title")) {
                reader.skipValue();
            }
            return Printable.of(reader.nextString());
        } catch (IOException | IllegalStateException unreadable) {
            return Printable.of(String.valueOf(file.getFileName()));
        }
    }
}
