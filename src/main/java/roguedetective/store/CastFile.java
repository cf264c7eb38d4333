package roguedetective.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.content.Printable;
import roguedetective.content.TextFile;
import roguedetective.grid.Lists;
import roguedetective.village.Guest;
import roguedetective.village.Pronoun;

/** Reads the names that a player wants in the village: one a line, each with an optional pronoun. */
public final class CastFile {
    private static final int MAX_KILOBYTES = 64;
    private static final int MAX_NAMES = 200;
    private static final int MAX_LENGTH = 24;
    private static final Pattern PRONOUN = Pattern.compile(
            "(?i)(?:\\s*[,;:\\t(]\\s*\"?|\\s+-\\s+|\\s+(?-i:(?![A-Z][a-z]+$)))(he|she|they)(?:\\s*/\\s*[a-z]+)*\\s*[\")]?$");

    private CastFile() {}

    public static List<Guest> read(Path file) {
        List<Guest> cast = new ArrayList<>();
        String[] lines = TextFile.read(file, MAX_KILOBYTES).split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            String place = file + ", line " + (i + 1) + ": ";
            if (lines[i].strip().length() > 200 && !lines[i].strip().startsWith("#")) {
                throw new BadInput(place + "a name may have at most " + MAX_LENGTH + " characters.");
            }
            String line = lines[i].strip().replaceAll("(^|\\s)(#|//).*", "").replaceAll("[,;\\s]+$", "");
            if (!line.isEmpty() && !line.matches("(?i)\"?names?\"?(\\W+pronouns?\"?)?")) {
                Guest guest = guest(line, place);
                if (Lists.any(cast, other -> Printable.folded(other.name()).equals(Printable.folded(guest.name())))) {
                    throw new BadInput(place + guest.name() + " is in the cast twice. Add a surname or an initial.");
                }
                cast.add(guest);
                if (cast.size() > MAX_NAMES) {
                    throw new BadInput(file + " has more than the limit of " + MAX_NAMES + " names.");
                }
            }
        }
        if (cast.isEmpty()) {
            throw new BadInput(file + " has no names in it. Put one on each line.");
        }
        return cast;
    }

    private static Guest guest(String line, String place) {
        Matcher pronoun = PRONOUN.matcher(line);
        boolean given = pronoun.find();
        String name = (given ? line.substring(0, pronoun.start()) : line)
                .replace("\"", "")
                .replaceAll("\\s+", " ")
                .strip();
        if (name.matches(".*[,;(].*")) {
            throw new BadInput(place + "after the name there may be only he, she or they.");
        }
        if (!Printable.of(name).equals(name) || name.matches(".*[{}0-9].*")) {
            throw new BadInput(place + "a name cannot hold control codes, braces or digits.");
        }
        if (name.codePoints().noneMatch(Character::isLetter)) {
            throw new BadInput(place + "a name needs a letter in it.");
        }
        if (name.codePointCount(0, name.length()) > MAX_LENGTH) {
            throw new BadInput(place + "a name may have at most " + MAX_LENGTH + " characters.");
        }
        boolean careless = name.equals(name.toLowerCase(Locale.ROOT))
                || (name.equals(name.toUpperCase(Locale.ROOT)) && name.length() > 2);
        return new Guest(
                careless
                        ? String.join(" ", Lists.map(English.split(name.toLowerCase(Locale.ROOT)), English::capital))
                        : name,
                given ? Pronoun.valueOf(pronoun.group(1).toUpperCase(Locale.ROOT)) : Pronoun.THEY);
    }
}
