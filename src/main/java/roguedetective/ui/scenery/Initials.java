package roguedetective.ui.scenery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import roguedetective.content.Printable;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Gives each person a letter of their own on the map, from their name where it can. */
public final class Initials {
    private final Map<PersonId, Integer> letters = new HashMap<>();

    public Initials(Village village) {
        List<Person> people = new ArrayList<>(List.of(village.constable(), village.doctor()));
        people.addAll(village.suspects());
        // First initials go round before anyone falls back on another letter.
        for (int reach : new int[] {1, Integer.MAX_VALUE}) {
            for (Person person : people) {
                String name = Printable.folded(person.name()).toUpperCase(Locale.ROOT);
                String choices =
                        name.charAt(0) + name.substring(name.lastIndexOf(' ') + 1) + name + "ZYXWVUTSRQPONMLKJIHGFEBA";
                for (int i = 0; i < Math.min(reach, choices.length()) && !letters.containsKey(person.id()); i++) {
                    int letter = choices.charAt(i);
                    if (letter >= 'A' && letter <= 'Z' && !letters.containsValue(letter)) {
                        letters.put(person.id(), letter);
                    }
                }
            }
        }
    }

    public int of(Person person) {
        return person.role() == Person.Role.VICTIM ? 'v' : letters.getOrDefault(person.id(), (int) 'p');
    }

    public static Style style(Person person) {
        return Style.of(person.isSuspect() ? Ink.SUSPECT : Ink.OFFICIAL).inBold();
    }
}
