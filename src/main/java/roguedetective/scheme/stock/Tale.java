package roguedetective.scheme.stock;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Named;
import roguedetective.content.Slots;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** What a trick leaves for the telling of its story. */
public final class Tale {
    private final Village village;
    private final Slots slots = new Slots();
    private String variant = "";
    private @Nullable Prop device;

    Tale(Village village) {
        this.village = village;
    }

    public Slots slots() {
        return slots;
    }

    /** Fills a slot with someone, whom the story calls by their first name. */
    public void name(String slot, PersonId who) {
        slots.and(slot, called(who));
    }

    public Named called(PersonId who) {
        return village.person(who).familiar();
    }

    /** Which of its stories the trick is to be told by, if it has several. */
    public String variant() {
        return variant;
    }

    public void setVariant(String name) {
        variant = name;
    }

    /** The thing that the trick turns on, if it is not one that the theory names. */
    public Optional<Prop> device() {
        return Optional.ofNullable(device);
    }

    public void setDevice(Prop prop) {
        device = prop;
        slots.and("device", prop.thing());
    }
}
