package roguedetective.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import roguedetective.evidence.Thing;

class SlotsTest {
    @Test
    void aSlotGetsACapitalOnlyWhereASentenceBegins() {
        assertThat(Slots.of("thing", new Thing("awl")).fill("{thing}? {thing.a}, I said. \"{thing}\" is {thing}."))
                .isEqualTo("The awl? An awl, I said. \"The awl\" is the awl.");
    }

    @Test
    void aSlotThatNothingFillsIsAnError() {
        assertThatThrownBy(() -> Slots.of("thing", new Thing("awl")).fill("{thing.his}"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("{thing.his}");
    }

    @Test
    void controlCodesAreNotPrintable() {
        assertThat(Printable.of("a\u001b[2J\u009b\u202eb é王")).isEqualTo("a?[2J??b é王");
    }
}
