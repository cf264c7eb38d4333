package roguedetective.play.argue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Argument;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** What is asked of any list of entries that is put forward. */
final class Citing {
    private Citing() {}

    /** Empty if it will do. */
    static Optional<Effort> refusal(List<Integer> cited, World world) {
        if (cited.isEmpty() || new HashSet<>(cited).size() > Argument.MOST_CITED) {
            return Optional.of(world.tell.refuse("cite.count", Slots.of("limit", Argument.MOST_CITED)));
        }
        return Lists.first(
                        cited, number -> world.notebook.casebook().entry(number).isEmpty())
                .map(number -> world.tell.refuse("entry.none", Slots.of("number", number)));
    }
}
