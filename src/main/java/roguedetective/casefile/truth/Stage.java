package roguedetective.casefile.truth;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.Tread;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.ShortCut;

/** All that a case puts on the map for the detective to come across. */
public record Stage(List<Exhibit> exhibits, List<Track> tracks, List<ShortCut> shortCuts, List<Outing> outings) {
    /**
     * Marks on the ground. They are all there, and show only where the ground takes them.
     *
     * @param cells from where they are likely to be met with
     * @param end what they lead to; empty if it is only water
     */
    public record Track(String name, Tread tread, List<Point> cells, Optional<Thing> end) {}

    /**
     * Business that someone will slip out on.
     *
     * @param meets whom they go to talk to; if nobody, they go to cover up what they lied about
     * @param words what they are seen to do, or heard to say
     * @param unprompted whether being questioned is enough to send them, with no bait
     */
    public record Outing(
            PersonId who, Optional<PersonId> meets, PlaceId place, Point spot, String words, boolean unprompted) {}

    public Optional<Exhibit> exhibit(Thing thing) {
        return Lists.first(exhibits, exhibit -> exhibit.thing().equals(thing));
    }

    public Optional<Track> trackTo(Thing thing) {
        return Lists.first(tracks, track -> track.end.equals(Optional.of(thing)));
    }

    /** The outing of the liar whose footprints end at this thing. */
    public Optional<Outing> haunting(Exhibit exhibit) {
        return Lists.first(
                outings,
                outing -> outing.meets().isEmpty()
                        && outing.spot().equals(exhibit.at())
                        && trackTo(exhibit.thing()).isPresent());
    }

    public Optional<Outing> outing(PersonId who) {
        return Lists.first(outings, outing -> outing.who.equals(who));
    }
}
