package roguedetective.evidence.claim;

import java.util.List;
import roguedetective.content.Named;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;

/** A way of putting the parts of a claim: as people speak, or as the casebook notes them. */
public interface Register {
    Named person(PersonId person);

    Named place(PlaceId place);

    /** Someone known by that look alone. */
    String figure(Trait look);

    String people(List<PersonId> people);

    String time(int quarter);

    /** With its preposition. */
    String when(Moment moment);

    String account(List<Whereabouts.Leg> legs);

    /** So many people. */
    String headcount(int count);
}
