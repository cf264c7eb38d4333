package roguedetective.ui.casebook;

import java.util.List;
import roguedetective.grid.Rect;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;

/** A page of the casebook. */
interface BookPage {
    List<String> tips();

    void draw(Canvas canvas, Rect area);

    void handle(Key key);

    /** Whether letters are going into a line of text just now, and so are not the book's to act on. */
    default boolean isTyping() {
        return false;
    }

    /** Whether a digit is the start of an entry's number, and not a page to turn to. */
    default boolean takesNumbers() {
        return false;
    }
}
