package roguedetective.terminal.key;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The one queue that the game blocks on. Bytes, signals and other threads all wake it through here. */
public final class Keyboard {
    /** Long enough for the rest of an arrow key on most links, short enough not to be felt. */
    private static final long ESCAPE_MILLIS = 25;

    private static final long LATE_TAIL_NANOS = 400_000_000;
    private static final long ALT_KEY_MILLIS = 100;
    private static final long SEQUENCE_MILLIS = 2000;
    private static final long ANSWER_NANOS = 400_000_000;

    private final BlockingQueue<Object> arrivals = new LinkedBlockingQueue<>();
    private final Deque<Key> decoded = new ArrayDeque<>();
    private final KeyDecoder decoder = new KeyDecoder(decoded::add);
    private long escapeGivenUp = System.nanoTime() - LATE_TAIL_NANOS;

    private final CountDownLatch answered = new CountDownLatch(1);
    private volatile long answerDue = System.nanoTime();

    public void expectPosition() {
        answerDue = System.nanoTime() + ANSWER_NANOS;
    }

    /** On quitting at once, an answer still on its way would be typed at the shell. */
    public void outwaitPosition() {
        try {
            answered.await(answerDue - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
        }
    }

    public void post(Key key) {
        arrivals.add(key);
    }

    public void post(byte[] bytes) {
        arrivals.add(bytes);
        if (answered.getCount() > 0 && new String(bytes, StandardCharsets.ISO_8859_1).contains("\u001b[2;")) {
            answered.countDown();
        }
    }

    /** Blocks until there is a key. */
    public Key read() {
        try {
            while (decoded.isEmpty()) {
                Object next =
                        decoder.isMidSequence() ? arrivals.poll(patience(), TimeUnit.MILLISECONDS) : arrivals.take();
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

    /** What may as well be Alt with a key is given up on soon, or it would swallow the keys that follow. */
    private long patience() {
        return decoder.isAtEscape() ? ESCAPE_MILLIS : decoder.mayBeAltKey() ? ALT_KEY_MILLIS : SEQUENCE_MILLIS;
    }

    /** Waits up to so long for {@link #read} to have something to go on. */
    public boolean await(int millis) {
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
            // Ctrl-C that comes by itself was typed, even in a paste that has lost its end.
            if (bytes.length == 1 && bytes[0] == 3) {
                decoder.timeOut();
            }
            for (byte octet : bytes) {
                decoder.feed(octet & 0xFF);
            }
        } else {
            decoded.add((Key) arrival);
        }
    }
}
