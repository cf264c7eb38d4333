package roguedetective.scheme;

import roguedetective.content.Assets;
import roguedetective.content.Node;
import roguedetective.grid.Dice;
import roguedetective.history.History;
import roguedetective.scheme.stock.Prop;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.Scheme;

/** What a name settles at once, before any village or evening is tried, so that none of it is the likelier for being easy. */
record Conceit(Scheme scheme, Prop occasion, Node heart) {
    /** It is the same at every rank. */
    static Conceit of(String name, Assets assets, Props props) {
        Dice dice = Dice.of("premise " + name);
        return new Conceit(
                dice.pick(Repertory.SCHEMES),
                dice.pick(props.on(Props.Shelf.OCCASIONS)),
                dice.pick(History.hearts(assets)));
    }
}
