package roguedetective.mystery;

import java.util.List;
import java.util.function.Function;
import roguedetective.content.Assets;
import roguedetective.content.Node;
import roguedetective.grid.Lists;

/** The writers' tables that a case is made from. */
record Tables(List<Plot> plots, List<Weapon> weapons, List<Grudge> grudges, List<Secret> secrets) {
    static Tables of(Assets assets) {
        return new Tables(
                read(assets, "plots", Plot::of),
                read(assets, "weapons", Weapon::of),
                read(assets, "motives", Grudge::of),
                read(assets, "secrets", Secret::of));
    }

    private static <T> List<T> read(Assets assets, String file, Function<Node, T> parse) {
        List<T> rows = Lists.map(assets.file(file).items(), parse);
        if (rows.isEmpty()) {
            throw assets.file(file).fault("the list is empty.");
        }
        return rows;
    }
}
