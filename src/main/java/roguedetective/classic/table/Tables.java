package roguedetective.classic.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.content.Phrases;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.village.Trait;

/** The writers' tables that a case is made from. */
public record Tables(
        List<Plot> plots,
        List<Weapon> weapons,
        List<Grudge> grudges,
        List<Secret> secrets,
        List<String> belongings,
        Phrases notes) {
    public static Tables of(Assets assets) {
        return new Tables(
                read(assets, "plots", Plot::of),
                read(assets, "weapons", Weapon::of),
                read(assets, "motives", Grudge::of),
                read(assets, "secrets", Secret::of),
                assets.file("names").texts("belongings"),
                assets.phrases("notes"));
    }

    /** The small thing that someone with this trait might drop, if there is one. */
    public Optional<Thing> tokenOf(Trait trait) {
        return Optional.of("thing." + English.key(trait)).filter(notes::has).map(key -> new Thing(notes.part(key)));
    }

    private static <T> List<T> read(Assets assets, String file, Function<Node, T> parse) {
        List<T> rows = Lists.map(assets.file(file).items(), parse);
        if (rows.isEmpty()) {
            throw assets.file(file).fault("the list is empty.");
        }
        return rows;
    }
}
