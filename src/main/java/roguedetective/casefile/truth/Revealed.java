package roguedetective.casefile.truth;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import roguedetective.content.English;
import roguedetective.content.Fields;
import roguedetective.evidence.Evening;
import roguedetective.grid.Lists;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** The parts of what {@code reveal} prints that are the same for every kind of case. */
public final class Revealed {
    private Revealed() {}

    public static List<Map<String, Object>> suspects(Village village) {
        return Lists.map(
                village.suspects(),
                person -> Fields.of(
                        "name", person.name(),
                        "trade", person.trade(),
                        "voice", person.voice(),
                        "home", village.place(person.home()).name(),
                        "traits", Lists.map(person.traits(), English::key)));
    }

    public static Map<String, Object> evening(Village village, Evening evening, List<List<PlaceId>> whereabouts) {
        Map<String, Object> paths = new LinkedHashMap<>();
        for (int i = 0; i < whereabouts.size(); i++) {
            paths.put(
                    village.people().get(i).name(),
                    Lists.map(whereabouts.get(i), place -> village.place(place).name()));
        }
        return Fields.of("times", Lists.map(evening.quarters(), evening::clock), "whereabouts", paths);
    }
}
