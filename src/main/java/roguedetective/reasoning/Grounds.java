package roguedetective.reasoning;

/** Something that a conclusion can rest on. */
public sealed interface Grounds permits Cited, Supposed, Derived {}
