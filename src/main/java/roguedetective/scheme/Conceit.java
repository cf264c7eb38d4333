package roguedetective.scheme;

import java.util.List;
import roguedetective.content.Assets;
import roguedetective.grid.Dice;
import roguedetective.history.Heart;
import roguedetective.scheme.stock.Prop;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.Scheme;
import roguedetective.village.kinds.VillageKind;

/** What a name settles at once, before any village or evening is tried, so that none of it is the likelier for being easy. */
record Conceit(Scheme scheme, Prop occasion, String heart, VillageKind setting) {
    /** It is the same at every rank. */
    static Conceit of(String name, Assets assets, Props props) {
        Dice dice = Dice.of("premise " + name);
        Scheme scheme = dice.pick(Repertory.SCHEMES);
        String heart = dice.pick(Heart.names(assets));
        List<Prop> occasions = props.on(Props.Shelf.OCCASIONS);
        return new Conceit(
                scheme,
                dice.pickAny(occasions, each -> !each.bars(heart)).orElse(occasions.get(0)),
                heart,
                dice.pick(Heart.named(heart, assets).settings()));
    }
}
