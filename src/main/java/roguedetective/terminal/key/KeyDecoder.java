package roguedetective.terminal.key;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import roguedetective.content.Printable;
import roguedetective.grid.Point;

/** Turns a terminal's bytes into keys, however they are split up. Whatever it does not know, it swallows whole. */
public final class KeyDecoder {
    private enum State {
        GROUND,
        ESCAPE,
        SEQUENCE,
        SHIFTED,
        LINUX_FUNCTION,
        OLD_MOUSE,
        STRING,
        PASTE,
        UTF8
    }

    private static final int ESC = 0x1b;
    private static final int LONGEST = 4096;
    private static final String PASTE_END = "\u001b[201~";
    private static final Map<Character, String> FINALS = Map.of(
            'A', "Up", 'B', "Down", 'C', "Right", 'D', "Left", 'H', "Home", 'F', "End", 'E', "Centre", 'G', "Centre");
    private static final List<String> NUMBERED = List.of(
            "",
            "Home",
            "Insert",
            "Delete",
            "End",
            "PageUp",
            "PageDown",
            "Home",
            "End",
            "",
            "",
            "F1",
            "F2",
            "F3",
            "F4",
            "F5",
            "",
            "F6",
            "F7",
            "F8",
            "F9",
            "F10",
            "",
            "F11",
            "F12");

    private final Consumer<Key> keys;
    /** One character for each byte. */
    private final StringBuilder held = new StringBuilder();

    private State state = State.GROUND;
    private int bytesWanted;
    private boolean afterReturn;

    public KeyDecoder(Consumer<Key> keys) {
        this.keys = keys;
    }

    /** Whether the last byte was an Escape that may be a key or may begin one. */
    public boolean isAtEscape() {
        return state == State.ESCAPE;
    }

    /** Whether all that has come is the two bytes that begin a sequence, which are also what Alt with that key sends. */
    boolean mayBeAltKey() {
        return held.isEmpty() && (state == State.STRING || state == State.SEQUENCE || state == State.SHIFTED);
    }

    public boolean isMidSequence() {
        return state != State.GROUND;
    }

    /** No more has come: an Escape was the key itself, and anything else unfinished is dropped. */
    public void timeOut() {
        if (state == State.ESCAPE) {
            emit("Escape");
        }
        enter(State.GROUND);
    }

    /** On a slow link the rest of a sequence may arrive after its Escape has been given up on. */
    public void resumeAfterEscape(int next) {
        if (next == '[' || next == 'O') {
            enter(State.ESCAPE);
        }
    }

    public void feed(int octet) {
        switch (state) {
            case GROUND -> ground(octet);
            case ESCAPE -> escape(octet);
            case SEQUENCE, SHIFTED -> sequence(octet);
            case LINUX_FUNCTION -> {
                if (octet >= 'A' && octet <= 'E') {
                    emit("F" + (octet - 'A' + 1));
                }
                enter(State.GROUND);
            }
            case OLD_MOUSE -> {
                if (held.append((char) octet).length() == 3) {
                    mouse(held.charAt(0) - 32, held.charAt(1) - 32, held.charAt(2) - 32);
                    enter(State.GROUND);
                }
            }
            case STRING -> string(octet);
            case PASTE -> paste(octet);
            case UTF8 -> character(octet);
        }
    }

    private void ground(int octet) {
        // Telnet and some emulators follow a return with a line feed or a NUL.
        boolean second = afterReturn && octet == '\n';
        afterReturn = octet == '\r';
        if (octet == ESC) {
            enter(State.ESCAPE);
        } else if (octet >= 0xC2 && octet <= 0xF4) {
            enter(State.UTF8);
            held.append((char) octet);
            bytesWanted = octet >= 0xF0 ? 4 : octet >= 0xE0 ? 3 : 2;
        } else if (octet > 0 && octet < 0x80 && !second) {
            emit(
                    switch (octet) {
                        case '\r', '\n' -> "Enter";
                        case '\t' -> "Tab";
                        case 8, 127 -> "Backspace";
                        default -> octet < ' ' ? "Ctrl+" + (char) (octet + '@') : String.valueOf((char) octet);
                    });
        }
    }

    private void escape(int octet) {
        switch (octet) {
            case '[' -> enter(State.SEQUENCE);
            case 'O' -> enter(State.SHIFTED);
            case ']', 'P', '_', '^', 'X' -> enter(State.STRING);
            case ESC -> emit("Escape");
            default -> enter(State.GROUND);
        }
    }

    /** A terminal's report. It begins with a digit or a sign and holds no control code; anything else is typing. */
    private void string(int octet) {
        if (octet == 7) {
            enter(State.GROUND);
        } else if (octet < ' ' || (held.isEmpty() && "0123456789>!+$=".indexOf(octet) < 0)) {
            enter(State.GROUND);
            ground(octet);
        } else if (held.isEmpty()) {
            held.append((char) octet);
        }
    }

    private void sequence(int octet) {
        boolean bare = held.isEmpty() && state == State.SEQUENCE;
        if (bare && (octet == '[' || octet == 'M')) {
            enter(octet == '[' ? State.LINUX_FUNCTION : State.OLD_MOUSE);
        } else if (octet < ' ' || octet > '~') {
            enter(State.GROUND);
            ground(octet);
        } else if (octet >= '@' || (octet == '$' && held.length() == 1)) {
            String parameters = held.toString();
            boolean shifted = state == State.SHIFTED;
            enter(parameters.equals("200") && octet == '~' ? State.PASTE : State.GROUND);
            finish(parameters, (char) octet, shifted);
        } else if (held.length() < 64) {
            held.append((char) octet);
        }
    }

    private void finish(String parameters, char last, boolean ss3) {
        String[] parts = parameters.split(";", -1);
        if (parameters.startsWith("<") && parts.length == 3 && last == 'M') {
            mouse(number(parts[0].substring(1)), number(parts[1]), number(parts[2]));
            return;
        }
        if (last == 'R' && parts.length == 2 && parts[0].equals("2") && !ss3) {
            keys.accept(new Key(Key.POSITION, "", new Point(number(parts[1]) - 1, 1)));
            return;
        }
        int first = parameters.isEmpty() ? 1 : number(parts[0]);
        int modifier = parts.length == 2 ? number(parts[1]) : ss3 ? first : last == '$' ? 2 : 1;
        String name = "";
        if (last == '~' || last == '$') {
            name = first > 0 && first < NUMBERED.size() && !parameters.isEmpty() ? NUMBERED.get(first) : "";
        } else if (first == 1 || ss3) {
            name = ss3
                    ? keypad(last)
                    : last == 'Z'
                            ? "Shift+Tab"
                            : last >= 'a' && last <= 'd' && parameters.isEmpty()
                                    ? "Shift+" + FINALS.get(Character.toUpperCase(last))
                                    : FINALS.getOrDefault(last, "");
        }
        if (!name.isEmpty() && parts.length <= 2 && (modifier == 1 || modifier == 2)) {
            emit(modifier == 2 && name.length() > 1 && !name.startsWith("Shift") ? "Shift+" + name : name);
        }
    }

    private static String keypad(char last) {
        if (last >= 'j' && last <= 'y') {
            return String.valueOf((char) (last - 'p' + '0'));
        }
        return last == 'M' ? "Enter" : last >= 'P' && last <= 'S' ? "F" + (last - 'O') : FINALS.getOrDefault(last, "");
    }

    private static int number(String digits) {
        return digits.isEmpty() || digits.length() > 5 || !digits.chars().allMatch(Character::isDigit)
                ? -1
                : Integer.parseInt(digits);
    }

    private void mouse(int button, int column, int row) {
        String name = button == 0 ? "Click" : button == 64 ? "WheelUp" : button == 65 ? "WheelDown" : "";
        if (!name.isEmpty() && column > 0 && row > 0) {
            keys.accept(new Key(name, "", new Point(column - 1, row - 1)));
        }
    }

    private void paste(int octet) {
        held.append((char) octet);
        int end = held.length() - PASTE_END.length();
        if (end >= 0 && held.indexOf(PASTE_END, end) == end) {
            held.setLength(end);
            keys.accept(new Key("Paste", Printable.of(heldText().replaceAll("\\s+", " ")), new Point(0, 0)));
            enter(State.GROUND);
        } else if (end > LONGEST) {
            held.deleteCharAt(LONGEST);
        }
    }

    private void character(int octet) {
        if ((octet & 0xC0) != 0x80) {
            enter(State.GROUND);
            ground(octet);
        } else if (held.append((char) octet).length() == bytesWanted) {
            String text = heldText();
            if (text.indexOf('\uFFFD') < 0 && Printable.is(text.codePointAt(0))) {
                emit(text);
            }
            enter(State.GROUND);
        }
    }

    private String heldText() {
        return new String(held.toString().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    private void emit(String name) {
        keys.accept(Key.of(name));
    }

    private void enter(State next) {
        state = next;
        held.setLength(0);
    }
}
