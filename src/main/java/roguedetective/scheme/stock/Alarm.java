package roguedetective.scheme.stock;

import java.util.List;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Some of the suspects come upon the victim on their way home, and scatter for help. */
public record Alarm(Sketch sketch) {
    private static final int PARTY = 3;

    /** Gives the party, which has these in it. */
    public List<PersonId> raise(List<PersonId> these) {
        Span span = Span.at(sketch.backdrop.alarmAt());
        Bystanders bystanders = new Bystanders(sketch);
        List<PersonId> free = Lists.where(
                sketch.log.suspects(), who -> !these.contains(who) && bystanders.canBe(who, sketch.found, span));
        List<PersonId> chosen = Claim.both(these, sketch.dice.some(free, PARTY - these.size()));
        Snag.unless(chosen.size() == PARTY, "nobody to find the body");
        List<PersonId> party = Lists.where(sketch.log.suspects(), chosen::contains);
        party.forEach(who -> bystanders.be(who, sketch.found, span));
        sketch.log.add(new Happening.Discovered(party, span.from()));
        PersonId doctor = sketch.village.doctor().id();
        sketch.book(doctor, sketch.found, Span.at(sketch.backdrop.doctor().to() + 1), Stay.Manner.OPEN);
        // If it is these minutes that matter, each runs to where there is somebody to see them.
        boolean crucial = sketch.crucial().from() > span.from();
        PlaceId inn = sketch.village.placeOfKind("inn").id();
        List<PlaceId> errands = sketch.dice.shuffled(List.of(
                sketch.village.doctor().home(),
                inn,
                crucial ? inn : sketch.village.constable().home()));
        for (PersonId who : Claim.both(party, List.of(doctor))) {
            PlaceId place = who.equals(doctor) ? sketch.village.doctor().home() : errands.get(party.indexOf(who));
            Span time = new Span(span.from() + 1, span.from() + (crucial ? 2 : sketch.dice.between(1, 2)));
            sketch.log
                    .diary(who)
                    .longestFree(place, time.quarters())
                    .ifPresent(errand -> sketch.book(who, place, errand, Stay.Manner.OPEN));
        }
        return party;
    }
}
