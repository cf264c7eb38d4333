package roguedetective.store.cast;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.content.Printable;
import roguedetective.grid.Lists;
import roguedetective.village.Guest;
import roguedetective.village.Pronoun;

/** Makes a guest of one line of a cast, or of the cells of one row. Each fault is named after {@code place}. */
final class GuestLine {
    private static final int MAX_LENGTH = 24;

    /** Far more than a name and a pronoun take, and short enough to match quickly. */
    private static final int LONGEST_LINE = 200;

    private static final Pattern PRONOUN = Pattern.compile(
            "(?i)(?:\\s*[,;:\\t(]\\s*\"?|\\s+-\\s+|\\s+(?-i:(?![A-Z][a-z]+$)))(he|she|they)(?:\\s*/\\s*[a-z]+)*\\s*[\")]?$");

    private static final Map<Pronoun, List<String>> SPELLINGS = Map.of(
            Pronoun.HE, List.of("he", "him", "his", "m", "male", "man"),
            Pronoun.SHE, List.of("she", "her", "hers", "f", "w", "female", "woman"),
            Pronoun.THEY, List.of("they", "them", "theirs", "any", "x", "nonbinary", "non", "none", "n", ""));

    private GuestLine() {}

    /** Without its comment or its empty cells; empty if that leaves nothing. */
    static String bare(String line) {
        return line.strip().replaceAll("(^|\\s)(#|//).*", "").replaceAll("(?<![,;\\s])[,;\\s]+$|^[,;\\s]+$", "");
    }

    /** A name, and perhaps a pronoun; or a spreadsheet's row that begins with those two. If {@code headed}, the second cell is known to be for a pronoun. */
    static Guest of(String line, boolean headed, String place) {
        if (line.length() <= LONGEST_LINE) {
            Matcher pronoun = PRONOUN.matcher(line);
            boolean given = pronoun.find();
            String name = given ? line.substring(0, pronoun.start()) : line;
            boolean row = line.matches("(?i)[^\\t]+\\t(he|she|they)(/\\w+)*\\t.*");
            if (!name.matches("(?s).*[,;(].*") && !row) {
                return named(
                        name, given ? Pronoun.valueOf(pronoun.group(1).toUpperCase(Locale.ROOT)) : Pronoun.THEY, place);
            }
        }
        for (char separator : GuestTable.SEPARATORS) {
            List<String> cells = GuestTable.cells(line, separator);
            Optional<Pronoun> second = cells.size() < 2
                    ? Optional.of(Pronoun.THEY).filter(none -> line.matches("\"[^\"]*\""))
                    : pronoun(cells.get(1))
                            .filter(each -> headed || cells.get(1).matches("(?i)|(he|she|they)\\b.*"));
            if (second.isPresent()) {
                return ofCell(cells.get(0), second, place);
            }
        }
        if (!line.matches("(?s).*[,;(].*")) {
            throw tooLong(place);
        }
        throw new BadInput(
                place + "after the name there may be only he, she or they. For a name with a comma in it, put it in"
                        + " double quotes; for other columns, begin the file with a row of headings that has Name over the names, such as Name,Pronoun,Team.");
    }

    /** "Baker, Tom" is Tom Baker. With no pronoun from another cell, the name's own cell may end in one. */
    static Guest ofCell(String cell, Optional<Pronoun> pronoun, String place) {
        if (cell.length() > LONGEST_LINE) {
            throw tooLong(place);
        }
        Matcher own = PRONOUN.matcher(cell);
        boolean given = own.find();
        String name = (given ? cell.substring(0, own.start()) : cell)
                .replaceAll("(?i),\\s*(jr|sr|ii|iii|esq|ph\\.?d|md|[omc]be|qc|kc)\\b(\\.?)$", "\0$1$2")
                .replaceAll("^([^,]+),([^,\0]+)", "$2 $1")
                .replace('\0', ' ');
        if (name.matches("(?s).*[,;(].*")) {
            throw new BadInput(
                    place + "the name " + name.strip() + " cannot hold a bracket, a semicolon or a second comma.");
        }
        return named(
                name,
                given ? Pronoun.valueOf(own.group(1).toUpperCase(Locale.ROOT)) : pronoun.orElse(Pronoun.THEY),
                place);
    }

    /** By its first word, so that she/they is she. */
    static Optional<Pronoun> pronoun(String cell) {
        String first = cell.strip().toLowerCase(Locale.ROOT).replaceAll("(?s)^\\(|[-/ ,)].*", "");
        return Lists.first(
                List.of(Pronoun.values()),
                each -> Objects.requireNonNull(SPELLINGS.get(each)).contains(first));
    }

    private static BadInput tooLong(String place) {
        return new BadInput(place + "a name may have at most " + MAX_LENGTH + " characters.");
    }

    private static Guest named(String written, Pronoun pronoun, String place) {
        String name = written.replace("\"", "").replaceAll("\\s+", " ").strip();
        if (!Printable.of(name).equals(name) || name.matches(".*[{}0-9].*")) {
            throw new BadInput(place + "a name cannot hold control codes, braces or digits.");
        }
        if (name.codePoints().noneMatch(Character::isLetter)) {
            throw new BadInput(place + "a name needs a letter in it.");
        }
        if (name.codePointCount(0, name.length()) > MAX_LENGTH) {
            throw tooLong(place);
        }
        boolean careless = name.equals(name.toLowerCase(Locale.ROOT))
                || (name.equals(name.toUpperCase(Locale.ROOT)) && name.length() > 2);
        return new Guest(
                careless
                        ? String.join(" ", Lists.map(English.split(name.toLowerCase(Locale.ROOT)), English::capital))
                        : name,
                pronoun);
    }
}
