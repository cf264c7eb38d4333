package roguedetective.terminal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The one queue that the game blocks on. Bytes, signals and other threads all wake it through here. */
public final class Keyboard {
    /** Long enough for the rest of an arrow key on most links, short enough not to be felt. */
    private static final long ESCAPE_MILLIS = 25;

    private static final long LATE_TAIL_NANOS = 400_000_000;
    private static final long SEQUENCE_MILLIS = 2000;

    private final BlockingQueue<Object> arrivals = new LinkedBlockingQueue<>();
    private final Deque<Key> decoded = new ArrayDeque<>();
    private final KeyDecoder decoder = new KeyDecoder(decoded::add);
    private long escapeGivenUp = System.nanoTime() - LATE_TAIL_NANOS;

    public void post(Key key) {
        arrivals.add(key);
    }

    public void post(byte[] bytes) {
        arrivals.add(bytes);
    }

    /** Blocks until there is a key. */
    public Key read() {
        try {
            while (decoded.isEmpty()) {
                Object next = decoder.isMidSequence()
                        ? arrivals.poll(decoder.isAtEscape() ? ESCAPE_MILLIS : SEQUENCE_MILLIS, TimeUnit.MILLISECONDS)
                        : arrivals.take();
                if (next == null) {
                    escapeGivenUp = decoder.isAtEscape() ? System.nanoTime() : escapeGivenUp;
                    decoder.timeOut();
                } else {
                    accept(next);
                }
            }
            return decoded.remove();
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
            return Key.CLOSE;
        }
    }

    /** Waits up to so long for {@link #read} to have something to go on. */
    boolean await(int millis) {
        try {
            Object next = decoded.isEmpty() ? arrivals.poll(millis, TimeUnit.MILLISECONDS) : null;
            if (next != null) {
                accept(next);
            }
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
            decoded.add(Key.CLOSE);
        }
        return !decoded.isEmpty() || decoder.isAtEscape();
    }

    private void accept(Object arrival) {
        if (arrival instanceof byte[] bytes) {
            if (System.nanoTime() - escapeGivenUp < LATE_TAIL_NANOS && !decoder.isMidSequence()) {
                decoder.resumeAfterEscape(bytes[0]);
            }
            escapeGivenUp -= LATE_TAIL_NANOS;
            for (byte octet : bytes) {
                decoder.feed(octet & 0xFF);
            }
        } else {
            decoded.add((Key) arrival);
        }
    }
}
