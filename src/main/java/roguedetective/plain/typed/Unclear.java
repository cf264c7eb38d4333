package roguedetective.plain.typed;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A line that cannot be obeyed, with what would be accepted. It costs no time. */
public final class Unclear extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * A gap in a command, which the next line may fill.
     *
     * @param key tells it from the command's other gaps
     * @param reads what a line fills it with, if it is an answer at all
     */
    public record Gap(String key, Function<Words, Optional<Words>> reads) {}

    private final transient @Nullable Gap gap;

    public Unclear(String answer) {
        this(answer, null);
    }

    public Unclear(String question, @Nullable Gap gap) {
        super(question, null, false, false);
        this.gap = gap;
    }

    public Optional<Gap> gap() {
        return Optional.ofNullable(gap);
    }
}
