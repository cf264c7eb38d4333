package roguedetective.cli;

import java.util.List;
import roguedetective.casefile.truth.Dealers;
import roguedetective.classic.ClassicDealer;
import roguedetective.content.Assets;
import roguedetective.play.Investigation;
import roguedetective.scheme.TrickDealer;
import roguedetective.terminal.paint.Capabilities;
import roguedetective.terminal.paint.Theme;
import roguedetective.village.Guest;
import roguedetective.village.build.VillageMaker;

/** The one place that knows which kinds of case there are. */
final class Wiring {
    private Wiring() {}

    static Dealers dealers(Assets assets, List<Guest> cast) {
        return new Dealers(new ClassicDealer(assets, cast), new TrickDealer(assets, cast));
    }

    /** Reads every table of a writer's assets once, so that a wrong value is named before play and not during it. */
    static void check(Assets assets) {
        VillageMaker.check(assets);
        ClassicDealer.check(assets);
        TrickDealer.check(assets);
        Investigation.check(assets);
        Theme.names(assets).forEach(name -> new Theme(assets, name, Capabilities.Colours.TRUE).paper());
    }
}
