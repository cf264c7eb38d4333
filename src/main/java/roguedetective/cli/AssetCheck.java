package roguedetective.cli;

import roguedetective.content.Assets;
import roguedetective.mystery.Mysteries;
import roguedetective.play.Investigation;
import roguedetective.terminal.Capabilities;
import roguedetective.terminal.Theme;
import roguedetective.village.Villages;

/** Reads every table of a writer's assets once, so that a wrong value is named before play and not during it. */
final class AssetCheck {
    private AssetCheck() {}

    static void run(Assets assets) {
        Villages.check(assets);
        Mysteries.check(assets);
        Investigation.check(assets);
        Theme.names(assets).forEach(name -> new Theme(assets, name, Capabilities.Colours.TRUE).paper());
    }
}
