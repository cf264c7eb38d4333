package roguedetective.play.state;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import roguedetective.play.values.Profile;
import roguedetective.village.PlaceId;

/** What the village thinks of the detective, and what it has to go on. */
public final class Standing {
    private final Set<PlaceId> trespassed;
    private int points;
    private int blowsStruck;

    public Standing(int points, List<PlaceId> trespassed, int blowsStruck) {
        this.points = points;
        this.trespassed = new LinkedHashSet<>(trespassed);
        this.blowsStruck = blowsStruck;
    }

    public int points() {
        return points;
    }

    /** How many times longer than usual people take to answer. */
    public int slowness() {
        return points <= 3 ? 3 : points <= 6 ? 2 : 1;
    }

    public void gain(int by) {
        points = Math.min(Profile.FULL_STANDING, points + by);
    }

    public void lose(int by) {
        points = Math.max(0, points - by);
    }

    /** The houses that the detective has been seen to search. */
    public Set<PlaceId> trespassed() {
        return Collections.unmodifiableSet(trespassed);
    }

    public void trespass(PlaceId house) {
        trespassed.add(house);
    }

    public int blowsStruck() {
        return blowsStruck;
    }

    public void strike() {
        blowsStruck++;
    }
}
