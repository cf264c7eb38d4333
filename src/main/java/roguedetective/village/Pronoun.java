package roguedetective.village;

import org.jspecify.annotations.Nullable;

/** How a person is spoken of. */
public enum Pronoun {
    HE,
    SHE,
    THEY;

    /** Picks the word that goes with this pronoun. */
    public String choose(String he, String she, String they) {
        return switch (this) {
            case HE -> he;
            case SHE -> she;
            case THEY -> they;
        };
    }

    @Nullable
    String form(String form) {
        return switch (form) {
            case "he" -> choose("he", "she", "they");
            case "him" -> choose("him", "her", "them");
            case "his" -> choose("his", "her", "their");
            case "himself" -> choose("himself", "herself", "themselves");
            case "was" -> this == THEY ? "were" : "was";
            case "is" -> this == THEY ? "are" : "is";
            case "has" -> this == THEY ? "have" : "has";
            case "wife" -> choose("husband", "wife", "spouse");
            case "mother" -> choose("father", "mother", "parent");
            case "sister" -> choose("brother", "sister", "sibling");
            case "daughter" -> choose("son", "daughter", "child");
            case "woman" -> choose("man", "woman", "person");
            case "girl" -> choose("boy", "girl", "child");
            case "aunt" -> choose("uncle", "aunt", "elder");
            case "niece" -> choose("nephew", "niece", "relation");
            case "widow" -> choose("widower", "widow", "widow");
            default -> null;
        };
    }
}
