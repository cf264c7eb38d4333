package roguedetective.terminal;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.graphics.AbstractTextGraphics;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.screen.Screen;
import com.googlecode.lanterna.screen.TabBehaviour;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.terminal.paint.Theme;

/**
 * The cells of a Lanterna screen, kept in two canvases. The theme has the last word on colour: a character takes the ink that
 * has its colour, or else that of plain text.
 */
abstract class CanvasScreen implements Screen {
    /** What is being drawn. */
    Canvas back = new Canvas(0, 0, Canvas.Repertoire.ASCII);

    /** What the terminal is showing. */
    Canvas front = back;

    Theme theme;
    private TabBehaviour tabs = TabBehaviour.ALIGN_TO_COLUMN_4;

    CanvasScreen(Theme theme) {
        this.theme = theme;
    }

    /** The frame last shown. */
    public Canvas shown() {
        return front;
    }

    @Override
    public void clear() {
        back.clear();
    }

    @Override
    public TerminalSize getTerminalSize() {
        return new TerminalSize(back.width(), back.height());
    }

    @Override
    public @Nullable TerminalPosition getCursorPosition() {
        Point cursor = back.cursor();
        return cursor == null ? null : new TerminalPosition(cursor.x(), cursor.y());
    }

    @Override
    public void setCursorPosition(@Nullable TerminalPosition position) {
        back.placeCursor(position == null ? null : new Point(position.getColumn(), position.getRow()));
    }

    @Override
    public TabBehaviour getTabBehaviour() {
        return tabs;
    }

    @Override
    public void setTabBehaviour(TabBehaviour behaviour) {
        tabs = behaviour;
    }

    @Override
    public void setCharacter(int column, int row, TextCharacter character) {
        Ink ink = Lists.first(
                        List.of(Ink.values()), each -> theme.ink(Style.of(each)).equals(character.getForegroundColor()))
                .orElse(Ink.TEXT);
        back.text(
                column,
                row,
                tabs.replaceTabs(character.getCharacterString(), column),
                new Style(ink, Style.Shade.NONE, character.isBold(), character.isReversed()));
    }

    @Override
    public void setCharacter(TerminalPosition position, TextCharacter character) {
        setCharacter(position.getColumn(), position.getRow(), character);
    }

    @Override
    public @Nullable TextCharacter getFrontCharacter(int column, int row) {
        return character(front, column, row);
    }

    @Override
    public @Nullable TextCharacter getFrontCharacter(TerminalPosition position) {
        return character(front, position.getColumn(), position.getRow());
    }

    @Override
    public @Nullable TextCharacter getBackCharacter(int column, int row) {
        return character(back, column, row);
    }

    @Override
    public @Nullable TextCharacter getBackCharacter(TerminalPosition position) {
        return character(back, position.getColumn(), position.getRow());
    }

    /** Null off the screen. Both halves of a wide character give the whole of it. */
    private @Nullable TextCharacter character(Canvas canvas, int column, int row) {
        if (!canvas.area().contains(column, row)) {
            return null;
        }
        int cell = row * canvas.width() + column;
        Style style = canvas.style(cell);
        EnumSet<SGR> modifiers = EnumSet.noneOf(SGR.class);
        if (theme.isBold(style)) {
            modifiers.add(SGR.BOLD);
        }
        if (style.reverse()) {
            modifiers.add(SGR.REVERSE);
        }
        return TextCharacter.fromString(
                canvas.spelling(canvas.isTail(cell) ? cell - 1 : cell), theme.ink(style), theme.paper(), modifiers)[0];
    }

    @Override
    public void scrollLines(int firstLine, int lastLine, int distance) {
        back.scroll(firstLine, lastLine, distance);
    }

    @Override
    public TextGraphics newTextGraphics() {
        return new AbstractTextGraphics() {
            @Override
            public TextGraphics setCharacter(int column, int row, TextCharacter character) {
                CanvasScreen.this.setCharacter(column, row, character);
                return this;
            }

            @Override
            public @Nullable TextCharacter getCharacter(int column, int row) {
                return getBackCharacter(column, row);
            }

            @Override
            public TerminalSize getSize() {
                return getTerminalSize();
            }
        };
    }
}
