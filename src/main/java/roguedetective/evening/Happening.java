package roguedetective.evening;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Part;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Vistas;

/** Something that was done last evening, or that was so all through it. */
public sealed interface Happening {
    /**
     * The murder, without its author.
     *
     * @param stand where the killer was in doing it
     * @param done when the fatal thing was done, which is before the death if it was laid in wait
     * @param arrived when the body came to lie where it was found
     * @param doctor as near as the doctor can put it
     */
    record Death(
            PlaceId stand,
            PlaceId scene,
            PlaceId found,
            Means means,
            Thing weapon,
            int done,
            int died,
            int arrived,
            Span doctor)
            implements Happening {
        public boolean wasMoved() {
            return !scene.equals(found);
        }
    }

    /** Someone was noticed from a way off, and known only by the prop. */
    record Appeared(Part part, PersonId who, PersonId takenFor, Thing prop, PlaceId place, Span span, PersonId witness)
            implements Happening {}

    /** Whoever played the part gave away a knack in doing so. */
    record Betrayed(Part part, Thing knack, Thing prop) implements Happening {}

    /** A part was played with this thing. */
    record Employed(Part part, Thing thing) implements Happening {}

    /** Someone had a thing in their hands. */
    record Handled(PersonId who, Thing thing, int quarter) implements Happening {}

    /** Someone took a thing from where it is kept. */
    record Fetched(PersonId who, Thing thing, PlaceId place, int quarter) implements Happening {}

    /** The weapon was hidden, ready. */
    record Planted(PersonId who, PlaceId place, int quarter) implements Happening {}

    /** The victim took on another's chore. It is notorious if the constable has built on it. */
    record Swapped(PersonId usual, Thing chore, PlaceId place, PlaceId settledAt, int quarter, boolean notorious)
            implements Happening {}

    /** By the time of the murder, word of who would do the chore had reached these. */
    record Spread(Thing chore, List<PersonId> knew) implements Happening {}

    /** Someone gave the victim something that is soon used up. */
    record Gave(PersonId who, Thing thing, int quarter) implements Happening {}

    /** Someone let the token have some of the drink, or noticed it lying, where the body was found. */
    record Tried(PersonId who, Thing token, int quarter) implements Happening {}

    /** Someone smoothed the ground where the body was found. */
    record Smoothed(PersonId who, Thing ground, int quarter) implements Happening {}

    /** Something was heard all over the village, and one person noted the time. */
    record Sounded(PersonId who, Thing event, int quarter, boolean nightly) implements Happening {}

    /** One person had another with them, and went by a clock that was so many quarter-hours fast. */
    record Hosted(PersonId host, PersonId guest, PlaceId place, Span span, Thing clock, int fast)
            implements Happening {}

    /** Someone went about business that they would rather not have known. */
    record Slipped(PersonId who, Thing secret, PlaceId place, Span span) implements Happening {}

    /** Something was left behind. */
    record Left(Thing thing, PlaceId place, Assumption doubted) implements Happening {}

    /** Something was to be met with at a place for a short while. If it is striking, even those who came by stealth will speak of it. */
    record Strayed(Thing thing, PlaceId place, Span span, boolean striking) implements Happening {}

    /** Something at the way into a place told of each person who came, and someone was listening. */
    record Counted(Thing counter, PlaceId place, Span span) implements Happening {}

    /** The weather broke. */
    record Rained(Thing fall, int from) implements Happening {}

    /** A place stains whoever comes to it. */
    record Dirty(Thing stain, PlaceId place) implements Happening {}

    /** A thing stains whoever handles it. */
    record Coated(Thing stain, Thing thing) implements Happening {}

    /** An animal keeps a place, and knows its friends. */
    record Watchful(Thing animal, PlaceId place, List<PersonId> friends) implements Happening {}

    /** The victim does something at this time every night. */
    record Nightly(Thing thing, int quarter) implements Happening {}

    /** These have a knack, and nobody else has. */
    record Gifted(Thing knack, List<PersonId> people) implements Happening {}

    /** One person would gain by another's death. */
    record Interested(PersonId who, Thing stake, Optional<PersonId> teller) implements Happening {}

    /** The victim had news, in this paper, and was keeping it close. */
    record Confided(Thing news) implements Happening {}

    /** One of those who had heard the news foretold the murder in this writing. The victim's second was in on the news. */
    record Warned(Thing omen, Thing news, PersonId second, List<PersonId> knew) implements Happening {}

    /** Two people agreed on where they had been together. */
    record Paired(PersonId speaker, PersonId other, PlaceId place, Span span) implements Happening {}

    /** The way to a place was barred, and someone was there both before and after. */
    record Barred(PersonId who, PlaceId place, Span span, Thing barrier) implements Happening {}

    /** These came upon the victim, and raised the alarm. */
    record Discovered(List<PersonId> party, int quarter) implements Happening {}

    /** The making of the wound left a record of its time. */
    record Wounded(Thing witness, int quarter) implements Happening {}

    /** A light came on where the body was found, and stayed on. */
    record Shone(Thing light, int quarter) implements Happening {}

    /** Something leads from the body to where the killer stood. */
    record Aimed(Thing trace) implements Happening {}

    /** The room was found locked, and others besides the victim have these. */
    record Secured(Thing keys) implements Happening {}

    /** Only these have a thing, or can get at it. */
    record Guarded(Thing thing, List<PersonId> people) implements Happening {}

    /** Someone went by in the dark, and was heard. */
    record Brushed(Thing quirk, PlaceId place, int quarter, PersonId witness) implements Happening {}

    /**
     * A thing was put out of order, and the village knows of something that would have done it.
     *
     * @param quarter when it really was, which is when the cause was unless a trick did it
     * @param timed whether the time of the cause is told in the same breath
     */
    record Disturbed(
            Thing thing, PlaceId place, Assumption doubted, int quarter, Thing cause, int causeAt, boolean timed)
            implements Happening {}

    /** Someone took notice of a thing that was, or was to be, disturbed. */
    record Glanced(PersonId who, Thing thing, int quarter) implements Happening {}

    /**
     * There was something about the victim's looks, which some people speak of.
     *
     * @param privy if it came about in the murder, those who have seen the body or been told
     */
    record Bore(Thing detail, List<PersonId> speakers, Optional<List<PersonId>> privy) implements Happening {}

    /** Someone looked from one place towards another, which showed from there as it did. */
    record LookedOut(PersonId who, PlaceId from, PlaceId place, int quarter, Vistas.Outlook outlook)
            implements Happening {}

    /** Two places are so far apart, for someone in a hurry. */
    record Distant(PlaceId one, PlaceId other, int minutes) implements Happening {}

    /** What was heard all over the village just then set off something in the house with the clock. */
    record Echoed(Thing echo, int quarter) implements Happening {}
}
