package roguedetective.store;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.Brief;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Dealer;
import roguedetective.casefile.truth.Dealers;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Printable;
import roguedetective.play.Investigation;
import roguedetective.play.values.GameTime;
import roguedetective.store.disk.SaveFormat;
import roguedetective.store.format1.FirstState;
import roguedetective.store.format1.Migration;
import roguedetective.store.format2.Snapshot;
import roguedetective.store.format2.StoredState;

/** A case and its progress as one document. */
final class CaseSave {
    final Investigation game;
    final CaseFile file;
    private byte @Nullable [] caseJson;

    CaseSave(CaseFile file, Investigation game) {
        this.file = file;
        this.game = game;
    }

    static CaseSave parse(String text, Dealers dealers, Assets assets) {
        return SaveFormat.unwrap(text, (format, document) -> {
            Dealer dealer = format == 1
                    ? dealers.named(Migration.DEALER)
                    : document.read("dealer", name -> dealers.named(name.text()));
            CaseFile file = document.read("case", dealer::restore);
            return new CaseSave(
                    file,
                    document.read(
                            "state",
                            state -> Snapshot.resume(
                                    format == 1
                                            ? Migration.of(state.as(FirstState.class), file, assets)
                                            : state.as(StoredState.class),
                                    file,
                                    assets)));
        });
    }

    /** The game is held up only while its state is copied. The case never changes, and is put into JSON once. */
    List<byte[]> pieces() {
        if (caseJson == null) {
            caseJson = SaveFormat.part(file.original().stored());
        }
        StoredState state = game.read(Snapshot::of);
        Brief brief = game.view().brief();
        Map<String, byte[]> parts = new LinkedHashMap<>();
        parts.put(
                "title",
                SaveFormat.part(brief.village().name() + ", " + English.key(brief.rank()) + ", " + brief.title() + ", "
                        + new GameTime(state.tick()).dayAndTime()));
        parts.put("dealer", SaveFormat.part(file.original().dealer()));
        parts.put("state", SaveFormat.part(state));
        parts.put("case", caseJson);
        return SaveFormat.wrap(parts);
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
