package roguedetective.store.cast;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import roguedetective.content.BadInput;
import roguedetective.content.Printable;
import roguedetective.content.TextFile;
import roguedetective.grid.Lists;
import roguedetective.village.Guest;

/** Reads the names that a player wants in the village: one a line, or a table with headings. */
public final class CastFile {
    private static final int MAX_KILOBYTES = 64;
    private static final int MAX_NAMES = 200;

    /** How many lines of title may stand above the headings. */
    private static final int TITLE_LINES = 3;

    private static final String TITLE =
            "(?i)((the|my|our|of|party|dinner|wedding) )*((guests?|cast|suspects|names?|list)[ :]*)+";

    /** What a spreadsheet has in the column of names besides names. */
    private static final String NOBODY = "(?i)(grand |sub)?totals?:?|tb[acd]|n/a|plus one";

    private final Path file;
    private final List<String> lines;
    private final List<Guest> cast = new ArrayList<>();

    private CastFile(Path file) {
        this.file = file;
        lines = Arrays.asList(TextFile.read(file, MAX_KILOBYTES).split("\n", -1));
    }

    public static List<Guest> read(Path file) {
        CastFile reader = new CastFile(file);
        reader.read();
        if (reader.cast.isEmpty()) {
            throw new BadInput(file + " has no names in it. Put one on each line.");
        }
        return reader.cast;
    }

    private void read() {
        if (lines.get(0).strip().equalsIgnoreCase("BEGIN:VCARD")) {
            throw new BadInput(file + " is a vCard. Export the contacts as CSV instead.");
        }
        Optional<GuestTable> best = Optional.empty();
        int start = 0;
        int titles = 0;
        for (int i = 0; i < lines.size() && titles <= TITLE_LINES; i++) {
            String line = lines.get(i);
            // A column of numbers is often headed with the sign that begins a comment.
            boolean blank = GuestLine.bare(line).isEmpty() && !line.matches("#[,;\\t].*");
            if (blank || line.startsWith("sep=")) {
                continue;
            }
            if (GuestLine.bare(line).matches("(?i).*\\W(he|she|they)\\b.*")) {
                break;
            }
            // Below the first line, a word such as Guest is more likely somebody's name.
            boolean first = titles++ == 0;
            Optional<GuestTable> table = GuestTable.headedBy(line.replaceAll(" (#|//)\\s.*", ""))
                    .filter(found -> first
                            || found.headings().size() > 1
                            || found.headings().get(0).matches("(\\w+ )?names?"));
            if (table.isPresent()
                    && table.get().weight() > best.map(GuestTable::weight).orElse(0)) {
                best = table;
                start = i + 1;
            }
        }
        if (best.isPresent()) {
            readFrom(start, best.get());
        } else {
            readList(0, false);
        }
    }

    private void readFrom(int start, GuestTable table) {
        if (table.isPlainList()) {
            readList(start, table.weight() > 1);
            return;
        }
        try {
            table.read(
                    String.join("\n", lines.subList(start, lines.size())), line -> place(start + line - 1), this::add);
        } catch (CsvParseException fault) {
            throw new BadInput(file + " has a row with too many cells to be a guest list.", fault);
        }
    }

    private void readList(int start, boolean pronouns) {
        for (int i = start; i < lines.size(); i++) {
            String line = GuestLine.bare(lines.get(i));
            boolean heading = line.length() < 60
                    && (line.matches("(?i)\"?names?\"?(\\W+pronouns?\"?)?|sep=.?")
                            || (cast.isEmpty() && line.matches(TITLE)));
            if (!line.isEmpty() && !heading) {
                add(GuestLine.of(line, pronouns, place(i)), place(i));
            }
        }
    }

    private String place(int index) {
        return file + ", line " + (index + 1) + ": ";
    }

    private void add(Guest guest, String place) {
        if (guest.name().matches(NOBODY)) {
            return;
        }
        if (Lists.any(cast, other -> Printable.folded(other.name()).equals(Printable.folded(guest.name())))) {
            throw new BadInput(place + guest.name() + " is in the cast twice. Add a surname or an initial.");
        }
        cast.add(guest);
        if (cast.size() > MAX_NAMES) {
            throw new BadInput(file + " has more than the limit of " + MAX_NAMES + " names.");
        }
    }
}
