package roguedetective.casefile.stored;

/** Stored JSON that is not what its format asks for. The message says where, and what is wrong. */
public final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 40;

    private final String path;
    private final String complaint;

    public Misfit(String complaint) {
        this("", complaint);
    }

    public Misfit(String path, String complaint) {
        super(path.isEmpty() ? complaint : "at " + path + ": " + complaint, null, false, false);
        this.path = path;
        this.complaint = complaint;
    }

    /** Throws one unless the rule holds. */
    public static void unless(boolean holds, String path, String complaint) {
        if (!holds) {
            throw new Misfit(path, complaint);
        }
    }

    /** A stranger's word, cut short. */
    public static String quoted(String word) {
        return '"' + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word) + '"';
    }

    /** The same fault, as seen from one step further out. */
    public Misfit under(String step) {
        return new Misfit(step + (path.isEmpty() || path.startsWith("[") ? "" : ".") + path, complaint);
    }
}
