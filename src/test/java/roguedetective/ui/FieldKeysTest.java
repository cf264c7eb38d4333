package roguedetective.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roguedetective.casefile.Rank;
import roguedetective.play.known.View;
import roguedetective.support.Player;

class FieldKeysTest {
    @TempDir
    Path home;

    private Player begin() throws IOException {
        Player player = Player.at(home, 80, 24);
        return player.begin(player.store.openNamed("1", Rank.SERGEANT)).type("\u001b\u001b");
    }

    @Test
    void vGoesToAPlaceAndTakesInItsView() throws IOException {
        try (Player player = begin()) {
            player.type("vchurchyard\n");
            assertThat(player.view()
                            .field()
                            .hasStoodAt(player.view()
                                    .village()
                                    .placeOfKind("churchyard")
                                    .id()))
                    .as(player.text())
                    .isTrue();
        }
    }

    @Test
    void rPacesARouteAndMakesAnEntryOfIt() throws IOException {
        try (Player player = begin()) {
            player.type("rpolice\nchurchyard\n");
            assertThat(player.view().casebook().entries())
                    .as(player.text())
                    .anyMatch(entry -> entry.fact().key().equals("paced"));
        }
    }

    @Test
    void dGetsBehindSomething() throws IOException {
        try (Player player = begin()) {
            View view = player.type("d").view();
            assertThat(view.field().isCrouched()).isTrue();
            assertThat(view.field().isCover(view.at())).isTrue();
        }
    }
}
