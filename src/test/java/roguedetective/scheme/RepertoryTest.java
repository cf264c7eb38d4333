package roguedetective.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.casefile.Rank;
import roguedetective.evening.Happening;
import roguedetective.evening.sense.Percepts;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Supposed;
import roguedetective.reasoning.rule.CommonSense;
import roguedetective.scheme.edit.Standard;
import roguedetective.scheme.stock.Backdrop;
import roguedetective.scheme.stock.Pin;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.Sense;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Theories;
import roguedetective.support.Cases;
import roguedetective.village.Person;
import roguedetective.village.Trait;

/** What holds of the tricks as a whole. */
class RepertoryTest {
    private static final Props PROPS = new Props(Cases.ASSETS);
    private static final Plotting PLOTTING = new Plotting(Cases.ASSETS, PROPS, List.of());
    private static final List<Plotting.Plotted> SAMPLE = new ArrayList<>();

    @BeforeAll
    static void deal() {
        // The rarest oddities come in only a few of every thousand cases.
        SAMPLE.addAll(IntStream.rangeClosed(1, Cases.sample(1500, 3000))
                .parallel()
                .mapToObj(name -> PLOTTING.plot(
                        "" + name, Rank.SERGEANT, Standard.of(Rank.SERGEANT).suspects()))
                .toList());
    }

    private static <K, V> Map<K, Set<V>> kinds(Function<Plotting.Plotted, K> key, Function<Plotting.Plotted, V> value) {
        return SAMPLE.stream().collect(Collectors.groupingBy(key, Collectors.mapping(value, Collectors.toSet())));
    }

    private static Set<Thing> things(Plotting.Plotted plotted) {
        return plotted.edition().percepts().stream()
                .flatMap(percept -> percept.claim().things().stream())
                .collect(Collectors.toSet());
    }

    /** What the trick was worked with. */
    private static Thing device(Plotting.Plotted plotted) {
        Sketch sketch = plotted.sketch();
        return switch (plotted.broken().get(0)) {
            case ALIVE -> sketch.backdrop.sign().orElseThrow().thing();
            case MEANT -> sketch.log.all(Happening.Swapped.class).get(0).chore();
            default -> sketch.tale.device().orElseThrow().thing();
        };
    }

    @Test
    void eachOfTwelveTricksHasThreeDevicesThreeOdditiesAndThreePins() {
        Function<Plotting.Plotted, String> trick = plotted -> plotted.scheme().name();
        for (Function<Plotting.Plotted, ?> trait :
                List.<Function<Plotting.Plotted, ?>>of(RepertoryTest::device, Plotting.Plotted::oddity)) {
            assertThat(kinds(trick, trait))
                    .hasSize(12)
                    .allSatisfy((name, kinds) -> assertThat(kinds).as(name).hasSizeGreaterThanOrEqualTo(3));
        }
        assertThat(kinds(trick, plotted -> plotted.sketch().pin))
                .allSatisfy((name, pins) -> assertThat(Lists.where(pins, pin -> pin != Pin.ANY))
                        .as(name)
                        .hasSizeGreaterThanOrEqualTo(3));
    }

    @Test
    void eachOpeningLeadsToAtLeastThreeTricks() {
        assertThat(kinds(
                        plotted -> plotted.sketch().backdrop.hook(),
                        plotted -> plotted.scheme().name()))
                .hasSize(Backdrop.Hook.values().length)
                .allSatisfy((hook, tricks) -> assertThat(tricks).as(hook.name()).hasSizeGreaterThanOrEqualTo(3));
    }

    /** A gramophone, a coat that someone else has had on, a clock that has been got at, and a boat that has been out. */
    @ParameterizedTest
    @CsvSource({
        "gramophone|portable gramophone,voice",
        "burst seam|bay rum|cat hairs,seated",
        "lost hour|clean patch|kitchen chair,clock",
        "ferry punt|dinghy,boat"
    })
    void aSuspiciousThingIsHarmlessMoreOftenThanItIsTheTrick(String telltales, String sort) {
        List<Plotting.Plotted> guilty = Lists.where(
                SAMPLE,
                plotted -> PROPS.of(device(plotted))
                        .filter(prop -> prop.has("sort") && prop.sort().equals(sort))
                        .isPresent());
        List<Plotting.Plotted> innocent = Lists.where(
                SAMPLE,
                plotted -> !guilty.contains(plotted)
                        && Lists.any(things(plotted), thing -> thing.name().matches(telltales)));
        assertThat(guilty).isNotEmpty().hasSizeLessThan(innocent.size());
    }

    @Test
    void nobodyOldOrLameCarriesRowsOrSwingsAnythingHeavy() {
        int frail = 0;
        for (Plotting.Plotted plotted : SAMPLE) {
            Sketch sketch = plotted.sketch();
            Person killer = sketch.village.person(sketch.killer);
            if (killer.age() >= 66 || killer.has(Trait.LIMP)) {
                frail++;
                assertThat(plotted.broken()).doesNotContain(Assumption.UNMOVED, Assumption.ROAD);
                assertThat(sketch.tale.device().filter(prop -> prop.is("strenuous")))
                        .isEmpty();
                assertThat(plotted.broken().contains(Assumption.WOUND)
                                || !sketch.backdrop.weapon().is("strenuous"))
                        .isTrue();
            }
        }
        assertThat(frail).isPositive();
    }

    @Test
    void theKillerHasTheSkillTheKnowledgeAndTheReason() {
        for (Plotting.Plotted plotted : SAMPLE) {
            Sketch sketch = plotted.sketch();
            List<Cited<?>> entries = new ArrayList<>();
            Percepts.of(sketch.log, new Dice(1))
                    .forEach(percept -> entries.add(Cited.of(entries.size(), percept.evidence())));
            // All that anyone could say or find leaves the killer able, informed and with the means.
            Slate slate = CommonSense.about(sketch.village, sketch.log.evening(), sketch.backdrop.theory())
                    .reason(entries, Supposed.all(sketch.backdrop.theory(), plotted.broken()));
            assertThat(slate.uncleared()).contains(sketch.killer);
            assertThat(slate.playerOf(Part.TARGET)).contains(sketch.target);
        }
    }

    @Test
    void senseRefusesAKillerWhoLacksTheStrengthTheSkillTheKnowledgeOrTheGain() {
        Map<String, Consumer<Sketch>> spoilers = Map.of(
                "strength",
                        sketch -> sketch.log.add(new Happening.Handled(
                                Lists.first(sketch.log.suspects(), who -> Sense.isFrail(sketch.village.person(who)))
                                        .orElseThrow(),
                                new Thing("sledgehammer"),
                                5)),
                "skill",
                        sketch -> List.of(
                                        new Happening.Betrayed(Part.DEED, new Thing("fencing"), new Thing("foil")),
                                        new Happening.Gifted(new Thing("fencing"), sketch.innocents()))
                                .forEach(sketch.log::add),
                "knowledge",
                        sketch -> List.of(
                                        new Happening.Handled(sketch.killer, new Thing("foil"), 5),
                                        new Happening.Guarded(new Thing("foil"), sketch.innocents()))
                                .forEach(sketch.log::add),
                "gain", sketch -> sketch.cast(Part.TARGET, sketch.scapegoat));
        int name = 1
                + SAMPLE.indexOf(Lists.first(
                                SAMPLE,
                                plotted -> plotted.sketch()
                                                .log
                                                .all(Happening.Spread.class)
                                                .isEmpty()
                                        && Lists.any(plotted.sketch().village.suspects(), Sense::isFrail))
                        .orElseThrow());
        spoilers.forEach((lack, spoil) -> {
            Sketch sketch = PLOTTING.plot(
                            "" + name, Rank.SERGEANT, Standard.of(Rank.SERGEANT).suspects())
                    .sketch();
            Sense.insist(sketch);
            spoil.accept(sketch);
            assertThatThrownBy(() -> Sense.insist(sketch)).hasMessage("for want of " + lack);
        });
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void noKindOfAssumptionIsFalseInMoreThanAThirdOfTheTheoriesThatHoldIt(Rank rank) {
        Dice dice = new Dice(3);
        List<Assumption> held = new ArrayList<>();
        List<Assumption> fallen = new ArrayList<>();
        Set<Set<Assumption>> pairs = new HashSet<>();
        for (int round = 0; round < 24_000; round++) {
            Assumption trick = dice.pick(Repertory.SCHEMES).breaks();
            List<Assumption> broken =
                    rank == Rank.SUPERINTENDENT ? List.of(trick, Theories.meddled(trick, dice)) : List.of(trick);
            held.addAll(Theories.draw(broken, rank, dice));
            fallen.addAll(broken);
            pairs.add(Set.copyOf(broken));
        }
        for (Assumption kind : Assumption.values()) {
            assertThat(3 * Collections.frequency(fallen, kind))
                    .as(kind.name())
                    .isLessThan(Collections.frequency(held, kind));
        }
        assertThat(pairs).hasSizeGreaterThanOrEqualTo(rank == Rank.SUPERINTENDENT ? 30 : 12);
    }

    @Test
    void nobodyIsKeptFromAClockInTheirOwnHouse() {
        int shared = 0;
        for (Sketch sketch : Lists.map(SAMPLE, Plotting.Plotted::sketch)) {
            for (Happening.Hosted call : sketch.log.all(Happening.Hosted.class)) {
                List<Person> household = Lists.where(
                        sketch.village.suspects(), person -> person.home().equals(call.place()));
                for (Happening.Guarded kept : Lists.where(
                        sketch.log.all(Happening.Guarded.class),
                        each -> each.thing().equals(call.clock()))) {
                    assertThat(kept.people()).containsAll(Lists.map(household, Person::id));
                    shared += household.size() - 1;
                }
            }
        }
        assertThat(shared).isPositive();
    }
}
