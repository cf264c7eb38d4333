package roguedetective.content;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import roguedetective.grid.Lists;

/**
 * Lays a writer's files over the built-in ones. An object replaces the keys that it has, at any
 * depth; a list replaces the whole list. Templates are checked here, so that a slip is reported at
 * the start and not in the middle of a case.
 */
public final class Overlay {
    private static final int MAX_FILES = 200;
    private static final String HEARTS = "hearts/";
    private static final Pattern SLOT = Pattern.compile("\\{([^{}.]*)(?:\\.([^{}]*))?}");
    private static final List<String> PERSON_FORMS =
            List.of("first", "he", "him", "his", "himself", "was", "is", "has");
    private static final List<String> PERSONS = List.of(
            "who", "other", "partner", "victim", "witness", "killer", "doctor", "second", "wearer", "player", "host",
            "owner", "striker");
    private static final List<String> PLACES = List.of("place", "store", "hide", "body", "inn", "far", "stand");
    /** These are tables that a writer may add to; elsewhere an unknown key is a slip. */
    private static final List<String> OPEN_ENDED = List.of("buildings", "themes", "names");

    private Overlay() {}

    public static Assets read(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadInput(folder + " is not a folder.");
        }
        Map<String, Node> files = new TreeMap<>();
        for (Path file : list(folder)) {
            String name = folder.relativize(file)
                    .toString()
                    .replace('\\', '/')
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\\.json$", "");
            if (name.startsWith(HEARTS)) {
                files.put(name, whole(file));
                continue;
            }
            Node base = Assets.load(name)
                    .or(() -> name.startsWith("voices/") ? Assets.load("voices/curt") : Optional.empty())
                    .or(() -> name.startsWith("manners/") ? Assets.load("manners/curt") : Optional.empty())
                    .orElseThrow(() -> new BadInput(file + " is not one of the game's asset files."
                            + Spelling.didYouMean(name, Assets.TABLES)));
            Node given = new Node(LooseJson.read(file), file.toString());
            files.put(
                    name, new Node(lay(given, List.of(base.json()), OPEN_ENDED.contains(name), true), file.toString()));
        }
        if (files.isEmpty()) {
            throw new BadInput(folder + " has no .json files in it.");
        }
        Assets assets = new Assets(files, folder.toAbsolutePath().normalize().toString());
        for (String name : Lists.where(
                files.keySet(),
                each -> each.startsWith(HEARTS) && Assets.load(each).isEmpty())) {
            if (!assets.file("cases/hearts").texts("hearts").contains(name.substring(HEARTS.length()))) {
                throw assets.file(name)
                        .fault("it would never be dealt. Add its name to the list in cases/hearts.json.");
            }
        }
        return assets;
    }

    /** A heart has its own people, and so its own slots. It has no model, and is checked by those who read it. */
    private static Node whole(Path file) {
        return new Node(tidied(new Node(LooseJson.read(file), file.toString())), file.toString());
    }

    /** With its keys in lower case, and each text fit to print. */
    private static JsonElement tidied(Node given) {
        JsonElement json = given.json();
        if (json.isJsonObject()) {
            JsonObject object = new JsonObject();
            given.keys().forEach(key -> object.add(key.strip().toLowerCase(Locale.ROOT), tidied(given.get(key))));
            return object;
        }
        if (json.isJsonArray()) {
            JsonArray array = new JsonArray();
            given.items().forEach(item -> array.add(tidied(item)));
            return array;
        }
        return given.leaves().isEmpty() ? json : new JsonPrimitive(printable(given));
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> all = Files.walk(folder, 2, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = all.filter(
                            file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.json")
                                    && Files.isRegularFile(file))
                    .limit(MAX_FILES + 1)
                    .sorted()
                    .toList();
            if (files.size() > MAX_FILES) {
                throw new BadInput(folder + " has more than the limit of " + MAX_FILES + " files.");
            }
            return files;
        } catch (IOException | UncheckedIOException fault) {
            throw new BadInput("Cannot read the folder " + folder + ".", fault);
        }
    }

    /** The models are the built-in values that stand in the same position, which show what belongs there. */
    private static JsonElement lay(Node given, List<JsonElement> models, boolean openEnded, boolean merges) {
        JsonElement json = given.json();
        if (json.isJsonObject()) {
            List<JsonElement> objects = Lists.where(models, JsonElement::isJsonObject);
            if (objects.isEmpty() && !models.isEmpty()) {
                throw given.fault(
                        "expected " + (models.get(0).isJsonArray() ? "a list in [ ]." : "text, not an object."));
            }
            JsonObject result = merges && !objects.isEmpty()
                    ? objects.get(0).getAsJsonObject().deepCopy()
                    : new JsonObject();
            Set<String> known = new LinkedHashSet<>();
            objects.forEach(model -> known.addAll(model.getAsJsonObject().keySet()));
            for (String typed : given.keys()) {
                String key = Lists.first(known, typed.strip()::equalsIgnoreCase).orElse(typed);
                if (!known.contains(key) && !openEnded) {
                    throw given.fault("there is no key \"" + typed + "\"." + Spelling.didYouMean(typed, known));
                }
                result.add(
                        key,
                        lay(
                                given.get(typed),
                                objects.stream()
                                        .map(model -> model.getAsJsonObject().get(key))
                                        .filter(Objects::nonNull)
                                        .toList(),
                                openEnded,
                                merges));
            }
            return result;
        }
        if (Lists.any(models, JsonElement::isJsonObject) && (merges || !json.isJsonArray())) {
            throw given.fault("expected an object in { }.");
        }
        List<JsonElement> items = models.stream()
                .flatMap(model -> model.isJsonArray() ? model.getAsJsonArray().asList().stream() : Stream.of(model))
                .toList();
        if (json.isJsonArray()) {
            JsonArray result = new JsonArray();
            given.items().forEach(item -> result.add(lay(item, items, openEnded, false)));
            if (result.isEmpty()) {
                throw given.fault("the list is empty.");
            }
            return result;
        }
        List<String> wordings = Lists.map(
                Lists.where(items, item -> item instanceof JsonPrimitive primitive && primitive.isString()),
                JsonElement::getAsString);
        return wordings.isEmpty() ? json : new JsonPrimitive(checked(given, wordings));
    }

    private static String printable(Node given) {
        String text = given.text().strip();
        if (text.isEmpty() || text.length() > 1000 || !Printable.of(text).equals(text)) {
            throw given.fault(
                    "a text must have from 1 to 1000 characters, and no control codes, line breaks or invisible characters.");
        }
        if (SLOT.matcher(text).replaceAll("").matches(".*[{}].*")) {
            throw given.fault("a { or } has no partner.");
        }
        return text;
    }

    /** A wording may use the slots that any built-in one does, and must use those that carry the fact: the ones they all have. */
    private static String checked(Node given, List<String> models) {
        String text = printable(given);
        Set<String> allowed = new TreeSet<>();
        Set<String> needed = slots(models.get(0));
        for (String model : models) {
            allowed.addAll(slots(model));
            needed.retainAll(slots(model));
        }
        for (Matcher slot = SLOT.matcher(text); slot.find(); ) {
            String name = slot.group(1);
            List<String> forms = PERSONS.contains(name)
                    ? PERSON_FORMS
                    : PLACES.contains(name) ? List.of("at") : name.equals("thing") ? List.of("a") : List.of();
            if (!allowed.contains(name) || (slot.group(2) != null && !forms.contains(slot.group(2)))) {
                throw given.fault("nothing can fill " + slot.group() + ". The slots here are: "
                        + (allowed.isEmpty() ? "none" : String.join(", ", allowed)) + ".");
            }
        }
        needed.removeAll(slots(text));
        needed.remove("victim");
        if (!needed.isEmpty()) {
            throw given.fault(
                    "the wording must use {" + needed.iterator().next() + "}, or the player would not be told it.");
        }
        return text;
    }

    private static Set<String> slots(String text) {
        return SLOT.matcher(text).results().map(slot -> slot.group(1)).collect(Collectors.toCollection(TreeSet::new));
    }
}
