package roguedetective.play.actor;

/** How a villager feels about being questioned. */
public final class Temper {
    private static final int PATIENCE = 3;

    private int annoyance;
    private int sulksUntil;
    private boolean broken;

    public Temper(int annoyance, int sulksUntil, boolean broken) {
        this.annoyance = annoyance;
        this.sulksUntil = sulksUntil;
        this.broken = broken;
    }

    public int annoyance() {
        return annoyance;
    }

    public int patience(int bonus) {
        return Math.max(1, PATIENCE + bonus - annoyance);
    }

    public void annoy() {
        annoyance++;
    }

    public int sulksUntil() {
        return sulksUntil;
    }

    public void sulkUntil(int tick) {
        annoyance = 0;
        sulksUntil = tick;
    }

    public void mollify() {
        sulkUntil(0);
    }

    /** Whether their story has given way. */
    public boolean isBroken() {
        return broken;
    }

    public void giveWay() {
        broken = true;
        mollify();
    }
}
