package roguedetective.play.known;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Exhibit;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.play.values.Figure;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Spoor;
import roguedetective.village.Person;
import roguedetective.village.PlaceId;
import roguedetective.village.ShortCut;
import roguedetective.village.Village;

/** What is afoot out of doors, in the same words for every screen. */
public record FieldReport(View view) {
    /** In sight, and not yet looked at. */
    public List<Exhibit> fresh() {
        return Lists.where(
                view.field().thingsInSight(), exhibit -> !view.legwork().hasLookedAt(exhibit.thing()));
    }

    public List<Spoor> underfoot() {
        return Lists.where(view.field().trails(), spoor -> !spoor.inSight().isEmpty());
    }

    /** Empty for someone who is behaving as usual. */
    public static String manner(Figure figure) {
        return switch (figure.gait()) {
            case OPEN -> "";
            case FURTIVE -> "furtive";
            case LOOKING_ROUND -> "looking round";
            case LINGERING -> "lingering";
        };
    }

    public Optional<String> tryst() {
        return view.field()
                .tryst()
                .map(tryst -> words().say(
                                tryst.warned() ? "note.warned" : "note",
                                Slots.of(
                                                "who",
                                                view.village()
                                                        .person(tryst.witness())
                                                        .familiar())
                                        .and("place", view.village().place(tryst.place()))
                                        .and("time", tryst.time().clock())));
    }

    /** What it joins, what is in the way, and what it saves. */
    public String of(ShortCut cut) {
        Village village = view.village();
        return words().part(
                        "cut",
                        Slots.of("place", village.placeAt(cut.one()))
                                .and("far", village.placeAt(cut.other()))
                                .and("text", words().part("cut." + English.key(cut.obstacle())))
                                .and("minutes", cut.minutesSaved()));
    }

    /** Their day, as far as the detective knows it. */
    public String habits(Person person) {
        if (!view.field().knowsHabitsOf(person.id())) {
            return words().say(
                            "habits.unknown",
                            Slots.of("who", person.familiar())
                                    .and("place", view.senses().usualPlace(person.id())));
        }
        List<String> stops = new ArrayList<>();
        PlaceId last = person.home();
        for (Person.Stop stop : person.routine()) {
            if (stops.isEmpty() || !stop.place().equals(last)) {
                stops.add(view.village().place(stop.place()).name() + " from "
                        + new GameTime(stop.minute() * GameTime.MINUTE).clock());
            }
            last = stop.place();
        }
        return stops.isEmpty() ? "" : words().say("habits", Slots.of("places", String.join(", ", stops)));
    }

    private Phrases words() {
        return view.assets().phrases("cases/fieldwork");
    }
}
