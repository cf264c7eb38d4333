package roguedetective.classic.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import roguedetective.casefile.Hearing;
import roguedetective.casefile.Rank;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Testimony;
import roguedetective.classic.technique.Reasoning;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.support.Cases;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;
import roguedetective.village.Village;

class SolverTest {
    private static final int TEN = 8;

    private final Village village = Cases.where(
                    Rank.INSPECTOR, mystery -> !mystery.village().kin().isEmpty())
            .village();
    private final PersonId husband = village.kin().get(0).one();
    private final PersonId wife = village.kin().get(0).other();
    private final List<PersonId> unrelated = Lists.where(
            Lists.map(village.suspects(), Person::id), who -> !Lists.any(village.kin(), tie -> tie.involves(who)));
    private final PersonId edith = unrelated.get(0);
    private final PersonId martin = unrelated.get(1);
    private final PlaceId scene = village.placeOfKind("wood").id();
    private final PlaceId near = walkOf(1);
    private final PlaceId far = walkOf(2);
    private final Fact diedAtTen = new Finding.TimeOfDeath(Span.at(TEN));

    private PlaceId walkOf(int quarters) {
        return Lists.first(village.places(), place -> village.quartersBetween(scene, place.id()) == quarters)
                .orElseThrow()
                .id();
    }

    private static List<Entry> entries(Fact... facts) {
        return IntStream.range(0, facts.length)
                .mapToObj(i -> new Entry(i + 1, facts[i], null, false, "", ""))
                .toList();
    }

    private Reasoning reason(Rank rank, Fact... facts) {
        return new Solver(village, scene, Syllabus.upTo(rank)).reason(entries(facts));
    }

    private static Fact saw(PersonId witness, PersonId who, PlaceId place, int quarter) {
        return new Testimony.Sighting(witness, List.of(who), place, Span.at(quarter), false);
    }

    @Test
    void aWitnessClearsAPersonAndTheirOwnWordDoesNot() {
        Fact ownWord = new Testimony.Story(martin, Collections.nCopies(16, near), false);
        assertThat(reason(Rank.CONSTABLE, diedAtTen, ownWord, saw(martin, edith, near, TEN))
                        .remaining())
                .doesNotContain(edith)
                .contains(martin);
    }

    @Test
    void companyClearsBoth() {
        assertThat(reason(
                                Rank.CONSTABLE,
                                diedAtTen,
                                new Testimony.Sighting(martin, List.of(edith), near, Span.at(TEN), true))
                        .remaining())
                .doesNotContain(edith, martin);
    }

    @Test
    void anAlibiMustCoverEveryTimeThatTheMurderMayHaveBeen() {
        Fact window = new Finding.TimeOfDeath(new Span(TEN - 2, TEN + 2));
        Fact cry = new Testimony.Noise(wife, "cry", scene, Span.at(TEN));
        assertThat(reason(Rank.SERGEANT, window, saw(martin, edith, near, TEN)).remaining())
                .contains(edith);
        assertThat(reason(Rank.SERGEANT, window, cry, saw(martin, edith, near, TEN))
                        .remaining())
                .doesNotContain(edith);
    }

    @Test
    void nobodyCanWalkTwoQuarterHoursInOne() {
        assertThat(reason(Rank.INSPECTOR, diedAtTen, saw(martin, edith, far, TEN - 1))
                        .remaining())
                .doesNotContain(edith);
        assertThat(reason(Rank.INSPECTOR, diedAtTen, saw(martin, edith, far, TEN - 2))
                        .remaining())
                .contains(edith);
        assertThat(reason(Rank.SERGEANT, diedAtTen, saw(martin, edith, far, TEN - 1))
                        .remaining())
                .contains(edith);
    }

    @Test
    void fromInspectorUpTheWordOfFamilyAndSweetheartsIsWorthNothing() {
        assertThat(reason(Rank.SERGEANT, diedAtTen, saw(wife, husband, near, TEN))
                        .remaining())
                .doesNotContain(husband);
        assertThat(reason(Rank.INSPECTOR, diedAtTen, saw(wife, husband, near, TEN))
                        .remaining())
                .contains(husband);
        assertThat(reason(
                                Rank.INSPECTOR,
                                diedAtTen,
                                saw(martin, edith, near, TEN),
                                new Background.Attachment(edith, martin))
                        .remaining())
                .contains(edith);
    }

    @Test
    void aWatchedDoorClearsWhoeverIsInsideUnlessThereIsATunnel() {
        Fact wentIn = saw(martin, edith, near, TEN - 2);
        Fact watched = new Testimony.DoorWatched(martin, near, new Span(TEN - 2, TEN + 1));
        assertThat(reason(Rank.INSPECTOR, diedAtTen, wentIn, watched).remaining())
                .doesNotContain(edith);
        assertThat(reason(Rank.INSPECTOR, diedAtTen, wentIn, watched, new Finding.Tunnel(List.of(near, far)))
                        .remaining())
                .contains(edith);
    }

    @Test
    void aFigureDescribesTheKillerOnlyAtTheSceneAtTheTime() {
        Function<Fact, List<PersonId>> left =
                figure -> reason(Rank.SERGEANT, diedAtTen, figure).remaining();
        assertThat(left.apply(new Testimony.Glimpse(martin, List.of(Trait.TALL), scene, Span.at(TEN))))
                .isNotEmpty()
                .doesNotContain(martin)
                .allMatch(who -> village.person(who).has(Trait.TALL));
        assertThat(left.apply(new Testimony.Glimpse(martin, List.of(Trait.TALL), near, Span.at(TEN))))
                .hasSameSizeAs(village.suspects());
        assertThat(left.apply(new Testimony.Glimpse(martin, List.of(Trait.TALL), scene, Span.at(TEN - 1))))
                .hasSameSizeAs(village.suspects());
    }

    @Test
    void aResetWatchIsSetAside() {
        Fact watch = new Finding.StoppedWatch(3);
        assertThat(reason(Rank.SUPERINTENDENT, watch).quarters()).isEqualTo(Quarters.of(3));
        assertThat(reason(Rank.SUPERINTENDENT, watch, new Finding.Examined(Finding.StoppedWatch.WATCH, true))
                        .quarters())
                .isEqualTo(ClassicHours.ALL);
    }

    @Test
    void aMovedBodyMovesTheScene() {
        Fact figure = new Testimony.Glimpse(martin, List.of(Trait.TALL), near, Span.at(TEN));
        assertThat(reason(Rank.SUPERINTENDENT, diedAtTen, figure, new Finding.BodyMoved(), new Finding.Struggle(near))
                        .remaining())
                .isNotEmpty()
                .allMatch(who -> village.person(who).has(Trait.TALL));
    }

    @Test
    void onlyAnEntryThatReallyConflictsBreaksAStory() {
        Testimony story = new Testimony.Story(edith, Collections.nCopies(16, near), false);
        assertThat(List.of(
                        saw(martin, edith, far, TEN),
                        new Testimony.Absence(martin, edith, near, Span.at(TEN)),
                        new Testimony.NobodyElse(martin, List.of(), near, Span.at(TEN)),
                        new Finding.Dropped(edith, new Thing("glove"), far)))
                .allMatch(fact -> story.isRefutedBy(fact, village));
        assertThat(List.of(
                        saw(martin, edith, near, TEN),
                        saw(edith, martin, far, TEN),
                        new Testimony.Absence(martin, edith, far, Span.at(TEN)),
                        new Testimony.Glimpse(
                                martin, village.person(edith).traits().subList(0, 1), far, Span.at(TEN)),
                        diedAtTen))
                .noneMatch(fact -> story.isRefutedBy(fact, village));
    }

    @Test
    void theCourtTakesAnyEntriesThatAreEnoughAndSaysWhoIsLeft() {
        Court court = new Court(
                village,
                new Solver(village, scene, Syllabus.soundAt(Rank.INSPECTOR)),
                new Defence(List.of()),
                Cases.ASSETS);
        Thing poker = new Thing("poker");
        Fact[] means = {
            diedAtTen,
            new Finding.WeaponFound(poker, near, true, false),
            new Background.Access(poker, near, List.of(edith, martin)),
            new Background.Motive(edith, "loan")
        };
        Function<Fact, List<Hearing.Ruling>> hear = last -> court.hear(new Accusation(
                        edith,
                        poker,
                        "loan",
                        entries(Stream.concat(Stream.of(means), Stream.of(last)).toArray(Fact[]::new))))
                .rulings();
        assertThat(hear.apply(saw(wife, martin, near, TEN))).allMatch(Hearing.Ruling::proved);
        assertThat(hear.apply(saw(wife, martin, far, TEN + 1))).allMatch(Hearing.Ruling::proved);
        assertThat(hear.apply(saw(wife, martin, near, TEN + 1)).get(2).reason())
                .contains("not proved", village.person(martin).name());
    }
}
