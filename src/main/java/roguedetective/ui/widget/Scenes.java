package roguedetective.ui.widget;

import java.util.ArrayDeque;
import java.util.Deque;

/** The stack of scenes. The game is over when it is empty. */
public final class Scenes {
    private final Deque<Scene> stack = new ArrayDeque<>();

    public boolean isOpen() {
        return !stack.isEmpty();
    }

    public Scene top() {
        return stack.element();
    }

    public void push(Scene scene) {
        stack.push(scene);
    }

    public void pop() {
        stack.pop();
    }

    public void replaceAll(Scene scene) {
        close();
        push(scene);
    }

    public void close() {
        stack.clear();
    }
}
