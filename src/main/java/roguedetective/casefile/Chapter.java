package roguedetective.casefile;

import java.util.List;

/** A heading and its paragraphs, of what is told once a case has ended. */
public record Chapter(String title, List<String> paragraphs) {}
