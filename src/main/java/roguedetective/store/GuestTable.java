package roguedetective.store;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import roguedetective.content.BadInput;
import roguedetective.grid.Lists;
import roguedetective.village.Guest;
import roguedetective.village.Pronoun;

/** A guest list as a spreadsheet saves it, with its columns known by their headings. Other columns are passed over. */
record GuestTable(char separator, List<String> headings) {
    static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private static final String WHOSE =
            "(full|display|guests?|players?|persons?|attendees?|participants?|suspects?|characters?|employee|student|member|contact|your)";
    private static final String WHOLE = "(" + WHOSE
            + " ?)?names?( of \\w+)?|guests?|players?|persons?|people|attendees?|participants?|suspects?|invitees?|who";
    private static final String FIRST = "(first|given|christian|fore) ?names?|first";
    private static final String LAST = "(last|family|sur|second) ?names?|last";
    private static final String PRONOUN = "((preferred|personal|your) )?pronouns?";
    private static final String GENDER = "gender|sex";

    /** The table that a line heads, if any of its cells is a heading for names. */
    static Optional<GuestTable> headedBy(String line) {
        return SEPARATORS.stream()
                .map(separator -> new GuestTable(
                        separator,
                        Lists.map(
                                cells(line, separator),
                                cell -> cell.toLowerCase(Locale.ROOT)
                                        .replaceAll("\\(s\\)|['\u2019]", "")
                                        .replaceAll("[^\\p{L}]+", " ")
                                        .strip())))
                .filter(table -> table.column(WHOLE + "|" + FIRST + "|" + LAST) >= 0)
                .max(Comparator.comparingInt(table -> table.headings.size()));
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

    /** A column headed only Name is the first name, if there is another for the surname. */
    private String name(List<String> cells) {
        String whole = cell(cells, WHOLE);
        String last = cell(cells, LAST);
        String first = column(FIRST) >= 0 ? cell(cells, FIRST) : whole;
        return column(WHOLE) >= 0 && !whole.isEmpty() && (last.isEmpty() || whole.contains(last))
                ? whole
                : (first + " " + last).strip();
    }

    private Optional<Pronoun> pronoun(List<String> cells, String where) {
        String written = cell(cells, PRONOUN);
        return written.isEmpty()
                ? GuestLine.pronoun(cell(cells, GENDER))
                : Optional.of(GuestLine.pronoun(written)
                        .orElseThrow(() -> new BadInput(where + "the game cannot write the pronoun \"" + written
                                + "\". Use he, she or they.")));
    }

    private String cell(List<String> cells, String heading) {
        int column = column(heading);
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Of a Name and a Player, it is the Name. */
    private int column(String pattern) {
        List<String> fitting = Lists.where(headings, heading -> heading.matches(pattern));
        return fitting.isEmpty()
                ? -1
                : headings.indexOf(Lists.least(fitting, heading -> heading.contains("name") ? 0 : 1));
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
