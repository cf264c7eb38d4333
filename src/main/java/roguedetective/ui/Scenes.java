package roguedetective.ui;

import java.util.ArrayDeque;
import java.util.Deque;

/** The stack of scenes. The game is over when it is empty. */
final class Scenes {
    private final Deque<Scene> stack = new ArrayDeque<>();

    boolean isOpen() {
        return !stack.isEmpty();
    }

    Scene top() {
        return stack.element();
    }

    void push(Scene scene) {
        stack.push(scene);
    }

    void pop() {
        stack.pop();
    }

    void replaceAll(Scene scene) {
        close();
        push(scene);
    }

    void close() {
        stack.clear();
    }
}
