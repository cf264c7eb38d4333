package roguedetective.play;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Point;
import roguedetective.village.PlaceId;

/** Everything about a case that play changes. Its fields are the save format: see docs/saves.md. */
public final class Progress {
    /** A villager going about the day. */
    static final class Walker {
        Point at;
        Point seat;

        @Nullable
        PlaceId bound;

        int waitsUntil;
        int annoyance;
        int sulksUntil;
        boolean broken;

        Walker(Point at) {
            this.at = at;
            seat = at;
        }
    }

    Setup setup;
    int tick = Clock.START.tick();
    Point at;
    /** By person; the victim's place in the list is the body. */
    List<Walker> walkers = new ArrayList<>();

    Set<Point> openDoors = new LinkedHashSet<>();
    Set<Point> unlockedDoors = new LinkedHashSet<>();
    BitSet seen = new BitSet();
    Set<Point> searched = new LinkedHashSet<>();
    /** Positions in the case's list of clues, in the order learned. */
    List<Integer> learned = new ArrayList<>();

    Set<String> asked = new LinkedHashSet<>();
    Map<String, Mark> marks = new LinkedHashMap<>();
    Map<String, String> notes = new LinkedHashMap<>();
    /** How many steps of each hint have been given. */
    Map<String, Integer> hints = new LinkedHashMap<>();

    List<Event> log = new ArrayList<>();
    /** Counts rolls of the dice and remarks made, so that a resumed game goes on as it would have. */
    int rolls;

    int health;
    int maxHealth;
    int standing;
    List<Item> carried;
    List<Item> worn;
    List<Item.Lying> lying = new ArrayList<>();
    List<Foe> foes = new ArrayList<>();
    Set<PlaceId> trespassed = new LinkedHashSet<>();
    int blowsStruck;
    /** When each of the killer's moves was signalled, and which have been made. */
    Map<String, Integer> omens = new LinkedHashMap<>();

    Set<String> moves = new LinkedHashSet<>();

    @Nullable
    Outcome outcome;
    /** A verdict is in, but the killer is on the run. */
    boolean chase;

    boolean arrested;

    Progress(Setup setup, Detective detective, Point at) {
        this.setup = setup;
        this.at = at;
        health = detective.health();
        maxHealth = detective.maxHealth();
        standing = detective.standing();
        carried = new ArrayList<>(detective.carried());
        worn = new ArrayList<>(detective.worn());
    }
}
