package roguedetective.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import roguedetective.casefile.stored.Document;
import roguedetective.casefile.stored.Misfit;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Dealers;
import roguedetective.content.BadInput;
import roguedetective.content.LooseJson;
import roguedetective.grid.Lists;

/** A case as a file to pass from one player to another. It has no checksum, since a stranger could make one as well. */
public final class SharedCase {
    private static final String VERSION_FIELD = "caseFile";
    private static final int VERSION = 1;

    /** Anything longer is spread over several lines, so that a person can read it and a diff can show it. */
    private static final int LONGEST_LINE = 240;

    private SharedCase() {}

    /** All in ASCII, so that no shell or editor on the way can change a name. */
    public static String text(CaseFile file) {
        JsonObject whole = new JsonObject();
        whole.addProperty(VERSION_FIELD, VERSION);
        whole.addProperty("dealer", file.original().dealer());
        whole.add("case", Document.of(file.original().stored()).json());
        StringBuilder text = new StringBuilder();
        spread(whole, "")
                .chars()
                .forEach(unit -> text.append(
                        unit < 127
                                ? Character.toString(unit)
                                : "\\u" + HexFormat.of().toHexDigits((short) unit)));
        return text + "\n";
    }

    private static String spread(JsonElement json, String indent) {
        String compact = json.toString();
        if (compact.length() <= LONGEST_LINE || json.isJsonPrimitive()) {
            return compact;
        }
        String inner = indent + " ";
        List<String> lines = json.isJsonArray()
                ? Lists.map(json.getAsJsonArray().asList(), item -> inner + spread(item, inner))
                : Lists.map(
                        json.getAsJsonObject().entrySet(),
                        field -> inner + new JsonPrimitive(field.getKey()) + ": " + spread(field.getValue(), inner));
        return compact.charAt(0) + "\n" + String.join(",\n", lines) + "\n" + indent
                + compact.charAt(compact.length() - 1);
    }

    /** Throws {@link BadInput}, with the cause, unless its dealer finds the case whole and provable. */
    public static CaseFile read(Path path, Dealers dealers) {
        JsonElement json = LooseJson.read(path);
        if (!json.isJsonObject() || !json.getAsJsonObject().has(VERSION_FIELD)) {
            boolean save = json.isJsonObject() && json.getAsJsonObject().has("checksum");
            throw new BadInput(path
                    + (save
                            ? " is a save, not a case file. To take a save up, use --continue."
                            : " is not a case file. The export command makes one."));
        }
        try {
            Document document = new Document(json, false);
            int version = document.read(VERSION_FIELD, Document::number);
            if (version > VERSION) {
                throw new BadInput(path + " is a case file of version " + version
                        + ", from a newer version of the game; this one reads version " + VERSION + ".");
            }
            Misfit.unless(version >= 1, VERSION_FIELD, "versions begin at 1");
            for (String field : json.getAsJsonObject().keySet()) {
                Misfit.unless(
                        List.of(VERSION_FIELD, "dealer", "case").contains(field),
                        "",
                        "there is no field " + Misfit.quoted(field));
            }
            CaseFile file = document.read("case", document.read("dealer", name -> dealers.named(name.text()))::admit);
            Misfit.unless(file.brief().edition() >= 1, "case.edition", "editions begin at 1");
            String seed = file.brief().seed();
            // A seed that was typed within the limit may have grown on being put in lower case.
            Misfit.unless(
                    !seed.isBlank() && seed.length() <= 2 * Seeds.LONGEST, "case.seed", "it is blank or too long");
            return file;
        } catch (Misfit fault) {
            throw new BadInput(path + " cannot be played: " + fault.getMessage() + ".", fault);
        }
    }
}
