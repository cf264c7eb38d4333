package roguedetective.village;

/** A kind of furniture and how it is drawn; the ink is a colour's name in the theme. */
public record Furniture(String name, String glyph, String ascii, String ink) {}
