package roguedetective.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import roguedetective.content.Printable;

/** What the player has yet to be told about saves. Any thread may add to it. */
public final class Notices {
    private final Queue<String> waiting = new ConcurrentLinkedQueue<>();
    private volatile Runnable listener = () -> {};

    void add(String text) {
        waiting.add(Printable.of(text));
        listener.run();
    }

    /** Called, perhaps from another thread, when there is something to take. */
    public void onNotice(Runnable next) {
        listener = next;
    }

    public List<String> take() {
        List<String> taken = new ArrayList<>();
        for (String next = waiting.poll(); next != null; next = waiting.poll()) {
            taken.add(next);
        }
        return taken;
    }
}
