package roguedetective.play.known;

import java.util.Optional;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.village.Place;

/** The question to put to a player before something costly or final. Scripts and the bot are never asked. */
public record Caution(String question, String yes) {
    /** By its key in the help file. */
    public static Optional<Caution> ask(String key, View view, Slots slots) {
        Phrases help = view.assets().phrases("help");
        return Optional.of(new Caution(help.say("sure." + key, slots), help.say("sure." + key + ".yes")));
    }

    /** One point of standing is not worth a question, unless it is the last. */
    public static Optional<Caution> beforeSearching(Place place, View view) {
        return view.setup().danger() && view.detective().standing() == 1 && view.wouldTrespass(place)
                ? ask("trespass", view, new Slots())
                : Optional.empty();
    }

    public static Optional<Caution> beforeSearchingHere(View view) {
        return view.village().buildingAt(view.at()).flatMap(place -> beforeSearching(place, view));
    }
}
