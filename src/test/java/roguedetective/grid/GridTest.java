package roguedetective.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GridTest {
    private static Cells walls(String sketch) {
        List<String> rows = sketch.lines().toList();
        return (x, y) -> y < 0
                || y >= rows.size()
                || x < 0
                || x >= rows.get(y).length()
                || rows.get(y).charAt(x) == '#';
    }

    @Test
    void aWallHidesWhatIsBehindItButIsItselfSeen() {
        Sight sight = Sight.from(new Point(0, 1), 20, walls("""
                .....
                @.#.E
                ....."""));
        assertThat(sight.sees(2, 1)).isTrue();
        assertThat(sight.sees(4, 1)).isFalse();
        assertThat(sight.sees(4, 0)).isTrue();
    }

    @Property(tries = 40, seed = "1")
    void whoeverCanBeSeenCanSeeBack(@ForAll long seed) {
        Cells opaque = (x, y) -> new Dice(seed + x * 1009L + y).percent(20);
        Point eye = new Point(0, 0);
        Sight sight = Sight.from(eye, 16, (x, y) -> (x != 0 || y != 0) && opaque.test(x, y));
        for (Point other : sight.reach().points()) {
            if (!opaque.test(other.x(), other.y())) {
                assertThat(Sight.from(other, 16, (x, y) -> (x != 0 || y != 0) && opaque.test(x, y))
                                .sees(eye))
                        .as("%s", other)
                        .isEqualTo(sight.sees(other));
            }
        }
    }

    @Test
    void aWalkGoesRoundWallsAndNotIntoShutRooms() {
        Cells wall = walls("""
                ..#..#.
                ..#..#.
                .....#.""");
        Paths.Field field = new Paths(7, 3, (x, y) -> !wall.test(x, y)).to(new Point(4, 0));
        assertThat(field.walk(new Point(0, 0), point -> 0)).hasSize(4).endsWith(new Point(4, 0));
        assertThat(field.steps(new Point(6, 0))).isEqualTo(Paths.UNREACHABLE);
    }

    @Test
    void theDiceAreSplitMix64() {
        assertThat(new Dice(0).next()).isEqualTo(0xE220A8397B1DCDAFL);
    }
}
