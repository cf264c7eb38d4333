package roguedetective.store.cast;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import roguedetective.content.BadInput;
import roguedetective.content.Printable;
import roguedetective.grid.Lists;
import roguedetective.village.Guest;
import roguedetective.village.Pronoun;

/** A guest list as a spreadsheet saves it, with its columns known by their headings. Other columns are passed over. */
record GuestTable(char separator, List<String> headings) {
    static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private static final int LONGEST_HEADING = 200;
    private static final String FIRST =
            "first|fname|vorname|prenom|.*\\b(first|given|christian|fore) ?names?\\b.*|.*\\bname first";
    private static final String LAST =
            "last|lname|nachname|apellidos?|.*\\b(last|family|sur|second) ?names?\\b.*|.*\\bname last";
    private static final String BOTH = ".*\\b(first (name )?(and )?last|last (name )?first)\\b.*";
    private static final String WHOLE = ".*\\b(full)?names?\\b.*|nom|nombre|nome|naam|who|whos coming|people"
            + "|(guest|player|person|attendee|participant|suspect|invitee|student|employee|member|character|friend)s?";

    /** Columns that name somebody or something else. */
    private static final String OTHERS =
            ".*\\b(plus one|partner|spouse|emergency|buyer|parent|company|organi.ation|team|group|table|event|file|user|pet|middle|maiden|nick|phonetic|yomi|prefix|suffix)s?\\b.*";

    private static final String PRONOUN = ".*\\bpronouns?\\b.*";
    private static final String GENDER = "gender|sex|geschlecht";

    /** The table that a line heads, if any of its cells is a heading for names. */
    static Optional<GuestTable> headedBy(String line) {
        return SEPARATORS.stream()
                .map(separator -> new GuestTable(
                        separator,
                        Lists.map(
                                cells(line, separator),
                                cell -> Printable.folded(cell)
                                        .replaceAll("\\(s\\)|['\u2019]", "")
                                        .replaceAll("[^\\p{L}]+", " ")
                                        .strip())))
                .filter(table ->
                        !table.columns(WHOLE + "|" + FIRST + "|" + LAST).isEmpty())
                .max(Comparator.comparingInt(table -> table.headings.size()));
    }

    /** How much it looks like the headings, and not like a title above them. */
    int weight() {
        return Lists.where(headings, heading -> !heading.isEmpty()).size()
                + (parts(FIRST).isEmpty() || parts(LAST).isEmpty() ? 0 : headings.size());
    }

    /** With no more than a name and a pronoun, its lines are read as those of a plain list are. */
    boolean isPlainList() {
        List<String> used = Lists.where(headings, heading -> !heading.isEmpty());
        return used.size() == 1
                ? !headings.get(0).isEmpty()
                : used.size() == 2
                        && headings.get(0).matches("names?")
                        && headings.get(1).matches("pronouns?");
    }

    /** Each guest, with the number of its line in the text, which must begin after the headings. */
    void read(String text, IntFunction<String> place, BiConsumer<Guest, String> each) {
        for (CsvRecord record : reader(separator).ofCsvRecord(text)) {
            String where = place.apply((int) record.getStartingLineNumber());
            List<String> cells = Lists.map(record.getFields(), String::strip);
            if (cells.get(0).matches("(?s)(#(?!\\d)|//).*")) {
                continue;
            }
            if (Lists.any(
                    cells.subList(Math.min(headings.size(), cells.size()), cells.size()), cell -> !cell.isEmpty())) {
                throw new BadInput(
                        where + "there are more cells than headings. Put a name that has a comma in double quotes.");
            }
            if (Lists.any(cells, cell -> cell.contains("\n"))
                    && text.chars().filter(c -> c == '"').count() % 2 == 1) {
                throw new BadInput(where + "a double quote is never closed.");
            }
            String name = name(cells);
            if (!name.isEmpty()) {
                each.accept(GuestLine.ofCell(name, pronoun(cells, where), where), where);
            }
        }
    }

    /** Beside a column for one part of the name, one headed only Name may hold the other. */
    private String name(List<String> cells) {
        String first = cell(cells, parts(FIRST));
        String last = cell(cells, parts(LAST));
        List<Integer> wholes = columns(WHOLE + "|" + BOTH);
        wholes.removeAll(parts(FIRST + "|" + LAST));
        // Of a Name and a Player, it is the Name.
        wholes.sort(Comparator.comparing(column -> !headings.get(column).contains("name")));
        String whole = cell(cells, wholes);
        if (!first.isEmpty() && !last.isEmpty()) {
            return first + " " + last;
        }
        return ((whole.contains(first) ? "" : first) + " " + whole + " " + (whole.contains(last) ? "" : last)).strip();
    }

    private Optional<Pronoun> pronoun(List<String> cells, String where) {
        String written = cell(cells, columns(PRONOUN));
        return written.isEmpty()
                ? GuestLine.pronoun(cell(cells, columns(GENDER)))
                : Optional.of(GuestLine.pronoun(written)
                        .orElseThrow(() -> new BadInput(where + "the game cannot write the pronoun \"" + written
                                + "\". Use he, she or they.")));
    }

    /** The first of those columns that has anything in it. */
    private static String cell(List<String> cells, List<Integer> columns) {
        return Lists.first(
                        columns,
                        column -> column < cells.size() && !cells.get(column).isEmpty())
                .map(cells::get)
                .orElse("");
    }

    private List<Integer> parts(String pattern) {
        return Lists.where(columns(pattern), column -> !headings.get(column).matches(BOTH));
    }

    private List<Integer> columns(String pattern) {
        return Lists.where(
                IntStream.range(0, headings.size()).boxed().toList(),
                column -> headings.get(column).length() <= LONGEST_HEADING
                        && headings.get(column).matches(pattern)
                        && !headings.get(column).matches(OTHERS));
    }

    static List<String> cells(String line, char separator) {
        try {
            return line.isBlank()
                    ? List.of("")
                    : Lists.map(reader(separator).ofSingleCsvRecord(line).getFields(), String::strip);
        } catch (CsvParseException tooMany) {
            return List.of(line);
        }
    }

    private static CsvReader.CsvReaderBuilder reader(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true);
    }
}
