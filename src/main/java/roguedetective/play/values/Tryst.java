package roguedetective.play.values;

import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** A witness has been asked to come alone to a place, at a time. */
public record Tryst(PersonId witness, PlaceId place, GameTime time, boolean warned) {}
