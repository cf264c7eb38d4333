package roguedetective.ui.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import roguedetective.play.values.Event;
import roguedetective.ui.widget.Line;

class MessagesTest {
    @Test
    void newsOutlastsAHammeredKeyAndOneMoreMessage() {
        Messages messages = new Messages(event -> Line.plain(event.line()));
        BiConsumer<Event.Kind, String> tell = (kind, text) -> messages.report(
                List.of(new Event(kind, text, null, 0)), text.startsWith("blow"), lines -> lines.size() <= 3);
        tell.accept(Event.Kind.NEWS, "tip");
        List.of("blow 1", "blow 2", "blow 3", "search").forEach(text -> tell.accept(Event.Kind.NARRATION, text));
        assertThat(messages.lines()).extracting(Line::text).containsExactly("tip", "search");
        tell.accept(Event.Kind.NARRATION, "door");
        assertThat(messages.lines()).extracting(Line::text).containsExactly("door");
    }
}
