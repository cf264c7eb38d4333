package org.jline.fakes;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * An 80x24 Windows console on code page 437, under JLine's own names. What is written to it goes to
 * the file "console", and its input mode to "mode". Keys come from standard input, where Ctrl-A and
 * two characters are a click at that column and row.
 */
public final class Kernel32 {
    public static final int STD_INPUT_HANDLE = -10;
    public static final int STD_OUTPUT_HANDLE = -11;
    public static final int STD_ERROR_HANDLE = -12;
    public static final long INVALID_HANDLE_VALUE = -1;
    public static final int USUAL_INPUT_MODE = 0x1e7;
    public static final int MOUSE_INPUT = 0x10;

    private static final Reader KEYS = new InputStreamReader(System.in, StandardCharsets.UTF_8);
    private static final int TIMED_OUT = 258;
    private static volatile int inputMode = USUAL_INPUT_MODE;

    public static final class COORD {
        public short x;
        public short y;
    }

    public static final class CONSOLE_SCREEN_BUFFER_INFO {
        public COORD size = new COORD();
        public COORD cursorPosition = new COORD();

        public int windowWidth() {
            return 80;
        }

        public int windowHeight() {
            return 24;
        }
    }

    public static final class KEY_EVENT_RECORD {
        public boolean keyDown = true;
        public short keyCode;
        public char uchar;
        public int controlKeyState;
    }

    public static final class MOUSE_EVENT_RECORD {
        public COORD mousePosition = new COORD();
        public int buttonState = 1;
        public int eventFlags;
    }

    public static final class INPUT_RECORD {
        public static final short KEY_EVENT = 1;
        public static final short MOUSE_EVENT = 2;
        public static final short WINDOW_BUFFER_SIZE_EVENT = 4;
        public static final short FOCUS_EVENT = 16;
        public short eventType = KEY_EVENT;
        public KEY_EVENT_RECORD keyEvent = new KEY_EVENT_RECORD();
        public MOUSE_EVENT_RECORD mouseEvent = new MOUSE_EVENT_RECORD();
    }

    private Kernel32() {}

    public static long GetStdHandle(int which) {
        return -which;
    }

    public static int GetConsoleOutputCP() {
        return 437;
    }

    public static int GetConsoleMode(long handle, int[] mode) {
        mode[0] = handle == -STD_INPUT_HANDLE ? inputMode : 3;
        return 1;
    }

    public static int SetConsoleMode(long handle, int mode) {
        if (handle == -STD_INPUT_HANDLE) {
            inputMode = mode;
            append("mode", mode + "\n");
        }
        return 1;
    }

    public static int GetConsoleScreenBufferInfo(long handle, CONSOLE_SCREEN_BUFFER_INFO info) {
        info.size.x = 80;
        info.size.y = 24;
        return 1;
    }

    public static int WriteConsoleW(long handle, char[] text, int length, int[] written, long reserved) {
        append("console", new String(text, 0, length));
        written[0] = length;
        return 1;
    }

    public static int WaitForSingleObject(long handle, int millis) {
        try {
            if (KEYS.ready()) {
                return 0;
            }
            Thread.sleep(5);
        } catch (IOException | InterruptedException closing) {
            // As good as a time-out.
        }
        return TIMED_OUT;
    }

    public static INPUT_RECORD[] readConsoleInputHelper(long handle, int count, boolean peek) throws IOException {
        INPUT_RECORD record = new INPUT_RECORD();
        record.keyEvent.uchar = (char) KEYS.read();
        if (record.keyEvent.uchar == 1) {
            record.eventType = INPUT_RECORD.MOUSE_EVENT;
            record.mouseEvent.mousePosition.x = (short) KEYS.read();
            record.mouseEvent.mousePosition.y = (short) KEYS.read();
        }
        boolean unheard = record.eventType == INPUT_RECORD.MOUSE_EVENT && (inputMode & MOUSE_INPUT) == 0;
        return unheard ? new INPUT_RECORD[0] : new INPUT_RECORD[] {record};
    }

    private static synchronized void append(String file, String text) {
        try {
            Files.writeString(Path.of(file), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
