package roguedetective.play.ending;

import java.util.ArrayList;
import java.util.List;
import roguedetective.casefile.Brief;
import roguedetective.casefile.truth.Truth;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Evening;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.play.values.Figure;
import roguedetective.play.values.GameTime;
import roguedetective.village.Cellars;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** Everyone's real movements, through the evening in frames of five minutes. */
public final class Replay {
    public static final int FRAMES_PER_QUARTER = 3;

    /**
     * A moment to stop at, and whom to follow.
     *
     * @param odd whether it tells of what did not fit
     */
    public record Pause(int quarter, PersonId who, String words, boolean odd) {}

    private final Truth truth;
    private final Evening evening;
    private final Village village;
    private final Paths paths;
    private final Phrases words;

    Replay(Brief brief, Truth truth, Paths paths, Assets assets) {
        this.truth = truth;
        evening = brief.evening();
        this.paths = paths;
        village = brief.village();
        words = assets.phrases("narration");
    }

    public int frames() {
        return (evening.length() - 1) * FRAMES_PER_QUARTER + 1;
    }

    public String clock(int frame) {
        return new GameTime(evening.firstHour() * GameTime.HOUR + frame * 5 * GameTime.MINUTE).clock();
    }

    /** The suspects and the victim. Anyone in the tunnel is shown on the ground above it. */
    public List<Figure> figures(int frame) {
        int quarter = frame / FRAMES_PER_QUARTER;
        List<Figure> figures = new ArrayList<>();
        for (Person person : village.people().subList(0, truth.whereabouts().size())) {
            Point from = seat(person, quarter);
            Point to = frame % FRAMES_PER_QUARTER == 0 ? from : seat(person, quarter + 1);
            List<Point> walk = from.equals(to)
                    ? List.of(from)
                    : isUnderground(person, quarter)
                            ? tunnel(person, quarter)
                            : paths.to(to, from).walk(from, village.terrain()::dislike);
            figures.add(new Figure(
                    person,
                    walk.isEmpty() ? from : walk.get(walk.size() * (frame % FRAMES_PER_QUARTER) / FRAMES_PER_QUARTER)));
        }
        return figures;
    }

    private boolean isUnderground(Person person, int quarter) {
        return person.id().equals(truth.killer()) && truth.underground().contains(quarter);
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
        return truth.whereabouts().get(person.id().index()).get(quarter);
    }

    /** The moments to stop at, in order. A case may have none. */
    public List<Pause> pauses() {
        return Lists.map(truth.beats(), beat -> new Pause(beat.quarter(), beat.who(), beat.words(), beat.odd()));
    }

    /** What happens at this quarter-hour, or in a case with no pauses, who has arrived where. It may be empty. */
    public String caption(int quarter) {
        return truth.beats().isEmpty()
                ? arrivals(quarter)
                : String.join(" ", Lists.map(Lists.where(pauses(), pause -> pause.quarter == quarter), Pause::words));
    }

    private String arrivals(int quarter) {

        List<String> sentences = new ArrayList<>();
        if (quarter == truth.quarterOfDeath()) {
            sentences.add(words.say(
                    "replay.murder",
                    Slots.of("who", village.person(truth.killer()))
                            .and("victim", village.victim())
                            .and("place", village.place(truth.scene()))));
        }
        for (Place place : village.places()) {
            List<Person> arrived = Lists.where(
                    village.people().subList(0, truth.whereabouts().size()),
                    person -> where(person, quarter).equals(place.id())
                            && (quarter == 0
                                    ? !person.home().equals(place.id())
                                    : !where(person, quarter - 1).equals(place.id()))
                            && (person.isSuspect()
                                    ? quarter != truth.quarterOfDeath()
                                            || !person.id().equals(truth.killer())
                                    : quarter < truth.quarterOfDeath()));
            if (!arrived.isEmpty()) {
                boolean home = !Lists.any(arrived, person -> !person.home().equals(place.id()));
                sentences.add(English.and(Lists.map(arrived, Person::first)) + (arrived.size() == 1 ? " is " : " are ")
                        + (home ? "home" : place.preposition() + " " + place.name()) + ".");
            }
        }
        return String.join(" ", sentences);
    }
}
