package roguedetective.play.state;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import roguedetective.play.values.Acquaintance;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Profile;
import roguedetective.play.values.Setup;

/**
 * Every owner of state but the actors, for opening, saving and resuming a case.
 *
 * @param seen a bit for each cell indoors or below ground that the detective has seen
 */
public record Progress(
        Setup setup,
        Clock clock,
        Luck luck,
        Health health,
        Standing standing,
        Kit kit,
        Doors doors,
        BitSet seen,
        Notebook notebook,
        Jottings jottings,
        HintsTaken hints,
        Log log,
        Omens omens,
        Dispute dispute,
        Rapport rapport,
        Fieldbook fieldbook,
        Intrigues intrigues,
        Inquest inquest) {
    public static Progress begin(Setup setup, Profile detective, Acquaintance acquaintance) {
        return new Progress(
                setup,
                new Clock(GameTime.START.tick()),
                new Luck(0),
                new Health(detective.health(), detective.maxHealth()),
                new Standing(detective.standing(), List.of(), 0),
                new Kit(detective.carried(), detective.worn(), List.of()),
                new Doors(List.of(), List.of()),
                new BitSet(),
                new Notebook(List.of(), List.of(), List.of()),
                new Jottings(List.of()),
                new HintsTaken(Map.of()),
                new Log(List.of()),
                new Omens(Map.of()),
                new Dispute(0, List.of()),
                new Rapport(acquaintance, List.of(), List.of(), Optional.empty()),
                new Fieldbook(),
                new Intrigues(),
                new Inquest(Optional.empty(), false, false));
    }
}
