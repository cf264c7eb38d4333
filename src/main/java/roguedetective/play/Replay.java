package roguedetective.play;

import java.util.ArrayList;
import java.util.List;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Span;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.mystery.Mystery;
import roguedetective.village.Cellars;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** Everyone's real movements, in frames of five minutes from 20:00 to 23:45. */
public final class Replay {
    public static final int FRAMES_PER_QUARTER = 3;
    public static final int FRAMES = (Span.QUARTERS - 1) * FRAMES_PER_QUARTER + 1;

    private final Mystery mystery;
    private final Village village;
    private final Paths paths;
    private final Phrases words;

    Replay(Mystery mystery, Paths paths, Assets assets) {
        this.mystery = mystery;
        this.paths = paths;
        village = mystery.village();
        words = assets.phrases("narration");
    }

    public static String clock(int frame) {
        return new Clock(20 * Clock.HOUR + frame * 5 * Clock.MINUTE).time();
    }

    /** The suspects and the victim. Anyone in the tunnel is shown on the ground above it. */
    public List<View.Figure> figures(int frame) {
        int quarter = frame / FRAMES_PER_QUARTER;
        List<View.Figure> figures = new ArrayList<>();
        for (Person person : village.people().subList(0, mystery.evening().size())) {
            Point from = seat(person, quarter);
            Point to = frame % FRAMES_PER_QUARTER == 0 ? from : seat(person, quarter + 1);
            List<Point> walk = from.equals(to)
                    ? List.of(from)
                    : isUnderground(person, quarter)
                            ? tunnel(person, quarter)
                            : paths.to(to, from).walk(from, village.terrain()::dislike);
            figures.add(new View.Figure(
                    person,
                    walk.isEmpty() ? from : walk.get(walk.size() * (frame % FRAMES_PER_QUARTER) / FRAMES_PER_QUARTER)));
        }
        return figures;
    }

    private boolean isUnderground(Person person, int quarter) {
        Mystery.Crime crime = mystery.crime();
        return crime.byTunnel()
                && person.id().equals(crime.killer())
                && (quarter == crime.quarter() || quarter == crime.quarter() - 1);
    }

    private List<Point> tunnel(Person person, int quarter) {
        Cellars cellars = village.cellars();
        Point from = cellars.across(
                cellars.stairIn(where(person, quarter)).orElseThrow().head());
        Point to = cellars.across(
                cellars.stairIn(where(person, quarter + 1)).orElseThrow().head());
        return Lists.map(paths.to(to, from).walk(from, point -> 0), cellars::across);
    }

    private Point seat(Person person, int quarter) {
        return village.place(where(person, quarter)).seat(person.id());
    }

    private PlaceId where(Person person, int quarter) {
        return mystery.evening().get(person.id().index()).get(quarter);
    }

    /** Who has arrived where at this quarter-hour; empty if nobody has. */
    public String caption(int quarter) {
        Mystery.Crime crime = mystery.crime();
        List<String> sentences = new ArrayList<>();
        if (quarter == crime.quarter()) {
            sentences.add(words.say(
                    "replay.murder",
                    Slots.of("who", village.person(crime.killer()))
                            .and("victim", village.victim())
                            .and("place", village.place(crime.scene()))));
        }
        for (Place place : village.places()) {
            List<Person> arrived = Lists.where(
                    village.people().subList(0, mystery.evening().size()),
                    person -> where(person, quarter).equals(place.id())
                            && (quarter == 0
                                    ? !person.home().equals(place.id())
                                    : !where(person, quarter - 1).equals(place.id()))
                            && (person.isSuspect()
                                    ? quarter != crime.quarter() || !person.id().equals(crime.killer())
                                    : quarter < crime.quarter()));
            if (!arrived.isEmpty()) {
                boolean home = !Lists.any(arrived, person -> !person.home().equals(place.id()));
                sentences.add(English.and(Lists.map(arrived, Person::first)) + (arrived.size() == 1 ? " is " : " are ")
                        + (home ? "home" : place.preposition() + " " + place.name()) + ".");
            }
        }
        return String.join(" ", sentences);
    }
}
