package roguedetective.casefile.stored;

import roguedetective.grid.Rect;

/** A block of cells, as it is stored. */
public record StoredRect(int x, int y, int width, int height) {
    static StoredRect of(Rect rect) {
        return new StoredRect(rect.x(), rect.y(), rect.width(), rect.height());
    }

    Rect rect() {
        return new Rect(x, y, width, height);
    }
}
