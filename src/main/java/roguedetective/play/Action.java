package roguedetective.play;

/** One thing the detective does. */
public interface Action {
    void perform(World world);
}
