package roguedetective.mystery;

import roguedetective.grid.Point;
import roguedetective.village.PersonId;

/** Where a clue is to be had. */
public sealed interface Source {
    /** From a person: in answer to the prompt, or to a question about anything that the fact names. */
    record Told(PersonId by, Prompt prompt) implements Source {}

    /** By searching here. */
    record Found(Point at) implements Source {}

    /** By searching here, once the killer has moved the weapon. Such clues come last in a case's list. */
    record Later(Point at) implements Source {}

    /** By taking a cast of the killer's prints. No proof needs it, and it too comes last. */
    record Plaster() implements Source {}
}
