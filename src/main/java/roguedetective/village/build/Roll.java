package roguedetective.village.build;

import java.util.List;
import java.util.Optional;
import roguedetective.village.ground.House;
import roguedetective.village.ground.Names;

/**
 * Who lives in a village that has yet to be built, and the kinds of building that it needs.
 *
 * @param house what the victim's house is called, if that is not left to chance
 * @param voices of each suspect; empty if they are to be dealt
 */
record Roll(
        List<String> buildings,
        List<Census.Resident> suspects,
        List<Census.Family> families,
        Census.Resident victim,
        Optional<String> house,
        List<String> voices) {
    /** For the building at this position in the list. */
    String nameOf(int position, House built, Names names) {
        return house.filter(own -> position == Census.VICTIM_HOME)
                .orElseGet(() -> built.plan().has("names")
                        ? names.draw(built.plan().text("names"), each -> !each.equalsIgnoreCase(house.orElse("")))
                        : built.plan().text("name"));
    }
}
