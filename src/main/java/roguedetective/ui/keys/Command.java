package roguedetective.ui.keys;

import java.util.EnumSet;
import java.util.Optional;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;

/** What a key can do on the map. The settings file names these in lower case. */
public enum Command {
    WEST("", "h Left 4"),
    SOUTH("", "j Down 2"),
    NORTH("", "k Up 8"),
    EAST("", "l Right 6"),
    NORTH_WEST("", "y Home 7"),
    NORTH_EAST("", "u PageUp 9"),
    SOUTH_WEST("", "b End 1"),
    SOUTH_EAST("", "n PageDown 3"),
    GO("go to a lead, a person or a place", "g"),
    TALK("talk to someone near", "t"),
    SEARCH("search the room, or the ground about", "s"),
    SEARCH_ALL("search the whole building", "S"),
    LOOK("look at what is in sight", "x"),
    FOLLOW("follow someone, or a trail", "F"),
    HIDE("duck: creep into cover, and lie in wait", "d"),
    VIEW("stand where someone stood, and see what they could", "v"),
    PACE("pace a route", "r"),
    EXPLORE("explore the tunnel", "e"),
    DOOR("open or shut a door", "o"),
    FORCE("force a locked door", "f"),
    DOWN("go down stairs", ">"),
    UP("go up stairs", "<"),
    TAKE("pick up the nearest item in sight", ","),
    KIT("kit: use, wear, drop", "i"),
    WHISTLE("blow the whistle", "w"),
    FIGHT("chase and fight the nearest foe", "Tab"),
    CASEBOOK("casebook", "c"),
    MAP("village map and walking times", "m"),
    MESSAGES("past messages", "p"),
    WAIT("wait a moment", ". 5 Centre"),
    SLEEP("wait or sleep until", "z"),
    THEORY("the constable's theory: read it, or challenge it", "T"),
    ACCUSE("accuse", "A"),
    HINT("hint, at a cost in score", "!"),
    HELP("help", "? F1"),
    QUIT("save and quit", "q");

    public final String does;
    final String usualKeys;

    Command(String does, String usualKeys) {
        this.does = does;
        this.usualKeys = usualKeys;
    }

    /** One that an older settings file cannot know of, and may have left with no key. */
    boolean isRecent() {
        return EnumSet.of(THEORY, HIDE, VIEW, PACE, EXPLORE).contains(this);
    }

    public Optional<Direction> direction() {
        return Lists.first(Direction.ALL, direction -> direction.name().equals(name()));
    }
}
