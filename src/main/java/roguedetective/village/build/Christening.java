package roguedetective.village.build;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import roguedetective.content.English;
import roguedetective.grid.Lists;
import roguedetective.village.Guest;
import roguedetective.village.Pronoun;
import roguedetective.village.ground.Names;

/** Names the villagers, so that no two suspects share a letter on the map. */
final class Christening {
    /** The first name may be all the name there is. */
    record Name(String first, String full) {}

    private final Names names;
    private final List<Guest> cast;

    /** C and D are the constable's and the doctor's letters. */
    private final Set<Integer> initials = new HashSet<>(Set.of((int) 'C', (int) 'D'));

    Christening(Names names, List<Guest> cast) {
        this.names = names;
        this.cast = cast;
        cast.forEach(guest -> initials.add(guest.name().codePointAt(0)));
    }

    Name of(Guest guest) {
        String first = English.split(guest.name()).get(0);
        int sharing = Lists.where(
                        cast, each -> English.split(each.name()).get(0).equalsIgnoreCase(first))
                .size();
        return new Name(sharing > 1 ? guest.name() : first, guest.name());
    }

    Name draw(Pronoun pronoun, String surname) {
        String first =
                names.draw(pronoun == Pronoun.HE ? "men" : "women", name -> !initials.contains(name.codePointAt(0)));
        initials.add(first.codePointAt(0));
        return new Name(first, first + " " + surname);
    }
}
