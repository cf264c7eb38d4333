package roguedetective.village;

import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Named;

/** A villager as the whole village knows them. The first name may be all the name there is. */
public record Person(
        PersonId id,
        Role role,
        String first,
        String name,
        Pronoun pronoun,
        int age,
        String trade,
        Station station,
        String voice,
        List<Trait> traits,
        PlaceId home,
        List<Stop> routine)
        implements Named {
    /** The part a person has in the case. */
    public enum Role {
        SUSPECT,
        VICTIM,
        CONSTABLE,
        DOCTOR
    }

    /** Social class, which decides what motives make sense. */
    public enum Station {
        GENTRY,
        TRADE,
        LABOUR
    }

    /** From this minute of the day, the person makes for this place. */
    public record Stop(int minute, PlaceId place) {}

    public boolean isSuspect() {
        return role == Role.SUSPECT;
    }

    /** As the neighbours call them. */
    public Named familiar() {
        return form -> form(form.isEmpty() ? "first" : form);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public PlaceId usualPlace(int minuteOfDay) {
        PlaceId place = home;
        for (Stop stop : routine) {
            if (stop.minute() <= minuteOfDay) {
                place = stop.place();
            }
        }
        return place;
    }

    @Override
    public @Nullable String form(String form) {
        return switch (form) {
            case "" -> name;
            case "first" -> first;
            default -> pronoun.form(form);
        };
    }
}
