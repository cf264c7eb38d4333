package roguedetective.play;

/** Leaves the case unsolved, or in a chase leaves the running to the constable. */
public record GiveUp() implements Action {
    @Override
    public void perform(World world) {
        if (world.state.chase) {
            world.foes.endChase(false);
        } else {
            world.end(Verdict.UNSOLVED, "end.gaveUp");
        }
    }
}
