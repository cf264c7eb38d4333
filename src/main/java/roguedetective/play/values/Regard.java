package roguedetective.play.values;

/** What a villager has come to think of the detective. It changes what they confide, and never what evidence they give. */
public enum Regard {
    COOL,
    CIVIL,
    WARM
}
