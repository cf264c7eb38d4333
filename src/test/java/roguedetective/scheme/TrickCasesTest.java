package roguedetective.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.bot.Bot;
import roguedetective.casefile.Aim;
import roguedetective.casefile.Argument;
import roguedetective.casefile.Chapter;
import roguedetective.casefile.Gathering;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Source;
import roguedetective.content.English;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Topic;
import roguedetective.evidence.claim.Assumption;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.measure.SeedRange;
import roguedetective.measure.Survey;
import roguedetective.play.Investigation;
import roguedetective.play.action.Wait;
import roguedetective.play.argue.Challenge;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.Timeline;
import roguedetective.play.known.View;
import roguedetective.play.talk.Ask;
import roguedetective.play.talk.Show;
import roguedetective.play.values.Event;
import roguedetective.reasoning.Link;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Supposed;
import roguedetective.reasoning.rule.CommonSense;
import roguedetective.scheme.stored.TrickCase;
import roguedetective.support.Cases;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

class TrickCasesTest {
    private static final int CASES = Cases.sample(12, 1000);

    private static Stream<CaseFile> first(int count, Rank rank) {
        return IntStream.rangeClosed(1, count).mapToObj(name -> Cases.named(name, rank));
    }

    private static Casebook holding(List<Clue> clues) {
        Casebook casebook = new Casebook();
        clues.forEach(clue -> casebook.note(clue.fact(), clue.speaker(), clue.heldBack(), clue.note(), clue.words()));
        return casebook;
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void everyCaseIsProvableFoolsTheBelieverAndIsWonByTheBotButNotByTheLeads(Rank rank) {
        Map<String, Object> figures = new Survey(Cases.DEALERS.forNames(), Cases.ASSETS, rank, true, false)
                .run(new SeedRange(1, CASES), (done, all) -> {});
        for (String every : List.of("provable", "needs_rank", "fooled", "bot_convicted", "bot_struck_no_blow")) {
            assertThat(figures).containsEntry(every, CASES);
        }
        assertThat((Integer) figures.get("entries_max")).isLessThanOrEqualTo(25 + 10 * rank.grade());
        if (rank != Rank.CONSTABLE) {
            assertThat(figures).containsEntry("won_by_leads_alone", 0);
        }
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void onAnyEntriesNoTrueAssumptionFallsAndNoInnocentCanBeConvicted(Rank rank) {
        Dice dice = new Dice(2);
        int upheld = 0;
        int proved = 0;
        for (CaseFile file : first(CASES, rank).toList()) {
            TrickCase dealt = (TrickCase) file.original().stored();
            Argument argument = file.handbook().argument().orElseThrow();
            for (int round = 0; round < 6; round++) {
                int share = round == 0 ? 100 : dice.between(50, 99);
                Casebook casebook = holding(Lists.where(
                        file.clues(), clue -> clue.source() instanceof Source.Given || dice.percent(share)));
                for (int number = 1; number <= dealt.scenario().theory().size(); number++) {
                    if (argument.challenge(
                                    new Argument.Challenge(number, Lists.map(casebook.entries(), Entry::number)),
                                    casebook)
                            .upheld()) {
                        assertThat(dealt.solution().broken())
                                .contains(dealt.scenario()
                                        .theory()
                                        .get(number - 1)
                                        .kind());
                        casebook.strike(number);
                        upheld++;
                    }
                }
                for (Person suspect : file.brief().village().suspects()) {
                    Gathering gathering = argument.gathering(suspect.id(), casebook);
                    assertThat(gathering.objections()).hasSize(3);
                    assertThat(gathering.gaps()).allMatch(gap -> gap.choices().size() >= 4 || share < 100);
                    proved += gathering.proved() ? 1 : 0;
                    if (!suspect.id().equals(file.truth().killer())) {
                        assertThat(gathering.proved()).isFalse();
                        assertThat(gathering.objections())
                                .anyMatch(objection -> objection.answer().isEmpty());
                    }
                }
            }
        }
        assertThat(upheld).isGreaterThan(CASES);
        assertThat(proved).isGreaterThanOrEqualTo(CASES);
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void aDetectiveWhoFollowsEveryCueLearnsEveryEntryAndBreaksEveryLieInTime(Rank rank) {
        for (CaseFile file : first(Cases.sample(6, 1000), rank).toList()) {
            Investigation game = Investigation.single(file, false, Cases.ASSETS);
            View view = game.view();
            Argument argument = file.handbook().argument().orElseThrow();
            for (boolean more = true; more && !view.isOver(); ) {
                List<Errand> next = Lists.map(view.legwork().leadsByDistance(), lead -> Errand.following(lead.aim()));
                view.handbook()
                        .contradictions(view.casebook())
                        .forEach(lie -> next.add(new Errand.Call(
                                lie.speaker(),
                                new Show(lie.speaker(), lie.evidence().number()))));
                argument.openChallenge(view.casebook())
                        .ifPresent(open -> next.add(0, new Errand.Do(new Challenge(open.assumption(), open.cited()))));
                view.legwork()
                        .cues()
                        .forEach(cue -> next.add(
                                cue.aim() instanceof Aim.Interview
                                                && !view.legwork().inSight().isEmpty()
                                        ? 0
                                        : next.size(),
                                Errand.following(cue.aim())));
                more = !next.isEmpty();
                if (more && Lists.any(Cases.run(game, next.get(0)), event -> event.kind() == Event.Kind.REFUSAL)) {
                    game.perform(Wait.minutes(30));
                }
            }
            assertThat(view.isOver()).as(file.brief().title()).isFalse();
            // A route is cued only while it would clear somebody, and with danger off nobody is attacked.
            assertThat(Lists.where(file.clues(), clue -> !view.casebook().has(clue.fact())))
                    .as(file.brief().title())
                    .allMatch(clue -> clue.fact().key().matches("paced|described"));
            assertThat(view.casebook().entries(Matter.SECRET)).hasSameSizeAs(file.lies());
        }
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void theTheoryHasFiveToSevenAssumptionsAndTheOpeningFourSentencesAtMost(Rank rank) {
        first(CASES, rank)
                .map(file -> ((TrickCase) file.original().stored()).scenario())
                .forEach(scenario -> {
                    assertThat(scenario.theory()).hasSizeBetween(5, 7);
                    assertThat(scenario.opening()).hasSizeBetween(3, 4);
                    assertThat(scenario.falsehoods()).isEqualTo(rank == Rank.SUPERINTENDENT ? 2 : 1);
                });
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void theDetectiveBeginsOnACellOfTheirOwnWithRoomToWalkBeforeTheScene(Rank rank) {
        first(CASES, rank).forEach(file -> {
            View view = Investigation.single(file, false, Cases.ASSETS).view();
            assertThat(view.at().stepsTo(view.body())).as(file.brief().title()).isGreaterThan(8);
            assertThat(view.senses().isOccupied(view.at()))
                    .as(file.brief().title())
                    .isFalse();
        });
    }

    @Test
    void aRefusalSaysWhatTimeTheEntriesStillLeaveAndTheDeathWasWithinIt() {
        Pattern room = Pattern.compile("room for the death (?:at|from) (\\S{5})(?: to (\\S{5}))?");
        int told = 0;
        for (CaseFile file : first(CASES, Rank.SERGEANT).toList()) {
            TrickCase dealt = (TrickCase) file.original().stored();
            Casebook casebook = holding(file.clues());
            Argument argument = file.handbook().argument().orElseThrow();
            List<Assumption> theory = dealt.scenario().assumptions();
            for (Assumption sound :
                    Lists.where(theory, each -> !dealt.solution().broken().contains(each))) {
                Matcher said = room.matcher(argument.challenge(
                                new Argument.Challenge(
                                        theory.indexOf(sound) + 1, Lists.map(casebook.entries(), Entry::number)),
                                casebook)
                        .words()
                        .get(0));
                if (said.find()) {
                    assertThat(dealt.evening().clock(dealt.solution().died()))
                            .isBetween(said.group(1), said.group(said.group(2) == null ? 1 : 2));
                    told++;
                }
            }
        }
        assertThat(told).isPositive();
    }

    @Test
    void theEndingExplainsTheCaseFromTheEntriesThatWereFound() {
        int ownProofs = 0;
        for (CaseFile file : first(CASES, Rank.SUPERINTENDENT).toList()) {
            TrickCase dealt = (TrickCase) file.original().stored();
            List<String> whole =
                    file.judge().chapters(new Casebook(), false).get(1).paragraphs();
            for (Clue unmet : Lists.where(
                    file.clues(),
                    clue -> !(clue.source() instanceof Source.Given)
                            && String.join(" ", whole).contains(clue.note()))) {
                Casebook casebook =
                        holding(Lists.where(file.clues(), clue -> !clue.note().equals(unmet.note())));
                List<Chapter> chapters = file.judge().chapters(casebook, false);
                if (chapters.get(3).paragraphs().get(0).startsWith("Nothing")) {
                    assertThat(String.join(" ", chapters.get(1).paragraphs()))
                            .as(dealt.seed())
                            .doesNotContain(unmet.note());
                    ownProofs++;
                }
            }
        }
        assertThat(ownProofs).isPositive();
    }

    /** An accidental change to dealing shows in the diff. A deliberate one, after a release, needs a new edition. */
    @Test
    void theCatalogueIsAsItWas() throws IOException {
        StringBuilder catalogue = new StringBuilder();
        for (Rank rank : Rank.values()) {
            first(5, rank).forEach(file -> {
                TrickCase dealt = (TrickCase) file.original().stored();
                catalogue.append(String.join(
                        ", ",
                        English.key(rank) + " " + dealt.seed(),
                        file.brief().village().name(),
                        dealt.solution().tricks().get(0),
                        file.brief().village().person(file.truth().killer()).name(),
                        dealt.solution().motive().name(),
                        dealt.clues().size() + " entries\n"));
            });
        }
        Cases.assertMatchesStored("cases.txt", catalogue.toString());
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void theKillerIsAlwaysTiedToTheMurderButToOwnToHavingBeenThereProvesNothing(Rank rank) {
        Set<List<Boolean>> owners = new HashSet<>();
        for (CaseFile file : first(Math.max(50, CASES), rank).toList()) {
            TrickCase dealt = (TrickCase) file.original().stored();
            Slate slate = CommonSense.about(
                            file.brief().village(),
                            dealt.evening(),
                            dealt.scenario().assumptions())
                    .reason(
                            dealt.cited(),
                            Supposed.all(
                                    dealt.scenario().assumptions(),
                                    dealt.solution().broken()));
            List<PersonId> placed = Lists.where(
                    slate.suspects(), who -> Lists.any(Link.of(who, slate), link -> link.kind() == Link.Kind.OWNED));
            PersonId killer = file.truth().killer();
            assertThat(Link.of(killer, slate)).as(file.brief().title()).isNotEmpty();
            owners.add(List.of(placed.contains(killer), Lists.any(placed, who -> !who.equals(killer))));
        }
        assertThat(owners).contains(List.of(true, true), List.of(false, true));
    }

    @Test
    void anyoneButItsSubjectPassesOnTheTalkOfTheVillage() {
        int passed = 0;
        for (CaseFile file : first(CASES, Rank.SERGEANT).toList()) {
            Investigation game = Investigation.single(file, false, Cases.ASSETS);
            Person asked = file.brief().village().suspects().get(0);
            for (Clue clue : Lists.where(
                    file.clues(),
                    each -> each.source().isCommonTalk() && !asked.id().equals(each.speaker()))) {
                Cases.run(
                        game,
                        new Errand.Call(
                                asked.id(),
                                new Ask(
                                        asked.id(),
                                        new Topic.What(clue.fact().things().get(0)))));
                boolean known = game.view().casebook().has(clue.fact());
                boolean witness = Lists.any(
                        file.clues(),
                        own -> asked.id().equals(own.speaker())
                                && !own.source().isCommonTalk()
                                && own.fact().object().equals(clue.fact().object()));
                if (!witness) {
                    assertThat(known)
                            .as(clue.note())
                            .isEqualTo(!clue.fact().about().contains(asked.id()));
                }
                passed += known ? 1 : 0;
            }
        }
        assertThat(passed).isGreaterThan(CASES);
    }

    @Test
    void nobodyRecitesWhatWouldBreakTheirOwnStory() {
        int asked = 0;
        for (CaseFile file : first(CASES, Rank.SERGEANT).toList()) {
            for (Clue slip : Lists.where(file.clues(), clue -> clue.fact().key().equals("spotted"))) {
                Investigation game = Investigation.single(file, false, Cases.ASSETS);
                Cases.run(
                        game,
                        new Errand.Call(
                                slip.speaker(),
                                new Ask(
                                        slip.speaker(),
                                        new Topic.What(slip.fact().things().get(0)))));
                assertThat(game.view().casebook().has(slip.fact())).isTrue();
                assertThat(game.view().casebook().entries())
                        .noneMatch(entry -> entry.fact().key().equals("fleeting"));
                asked++;
            }
        }
        assertThat(asked).isPositive();
    }

    @Test
    void theTimelineForgetsAnAlibiThatHasFallen() {
        CaseFile file = first(100, Rank.CONSTABLE)
                .filter(each -> ((TrickCase) each.original().stored())
                        .solution()
                        .broken()
                        .contains(Assumption.PAIR))
                .findFirst()
                .orElseThrow();
        Investigation game = Investigation.single(file, false, Cases.ASSETS);
        Entry vouched = Lists.first(
                        game.view().casebook().entries(),
                        entry -> entry.fact().key().equals("vouched"))
                .orElseThrow();
        Person who = file.brief().village().person(vouched.fact().about().get(0));
        String place =
                file.brief().village().place(vouched.fact().places().get(0)).code();
        int quarter = vouched.fact().when().orElseThrow().from();
        assertThat(new Timeline(game.view()).seen(who, quarter)).isEqualTo(place);
        new Bot(game).play();
        assertThat(new Timeline(game.view()).seen(who, quarter)).isNotIn(place, "??");
    }

    @Test
    void theStorySaysHowALockedRoomCameToBeLocked() {
        List<String> stories = first(80, Rank.CONSTABLE)
                .filter(file ->
                        Lists.any(file.clues(), clue -> clue.fact().key().equals("locked")))
                .map(file -> ((TrickCase) file.original().stored()).solution())
                .filter(solution -> !solution.broken().contains(Assumption.INSIDE))
                .map(solution -> String.join(" ", solution.story()))
                .toList();
        assertThat(stories)
                .isNotEmpty()
                .allSatisfy(story -> assertThat(story).containsPattern("locked (room|the door)"));
    }

    @Test
    void theOwnerOfABorrowedCoatIsClearedByTheKillersUseOfItAndNotByJustAnything() {
        int tried = 0;
        for (int name = 1; name <= 400 && tried == 0; name++) {
            CaseFile file = Cases.named(name, Rank.INSPECTOR);
            TrickCase dealt = (TrickCase) file.original().stored();
            if (!dealt.solution().broken().contains(Assumption.FIGURE)) {
                continue;
            }
            Casebook casebook = holding(file.clues());
            casebook.strike(dealt.scenario().assumptions().indexOf(Assumption.FIGURE) + 1);
            Function<String, List<Integer>> numbers = key -> Lists.map(
                    Lists.where(casebook.entries(), entry -> entry.fact().key().equals(key)), Entry::number);
            String owner = file.brief()
                    .village()
                    .person(casebook.entry(numbers.apply("caller").get(0))
                            .orElseThrow()
                            .fact()
                            .about()
                            .get(0))
                    .first();
            for (Gathering.Objection objection : file.handbook()
                    .argument()
                    .orElseThrow()
                    .gathering(file.truth().killer(), casebook)
                    .objections()) {
                if (objection.wants().equals("what rules out " + owner)) {
                    assertThat(objection.isMetBy().test(numbers.apply("used"))).isTrue();
                    assertThat(objection.isMetBy().test(numbers.apply("doctor")))
                            .isFalse();
                    tried++;
                }
            }
        }
        assertThat(tried).isPositive();
    }

    @Test
    void partOfAnAnswerIsCalledHalfAnArgumentOrHasItsGapNamed() {
        boolean half = false;
        for (int name = 1; name <= 400 && !half; name++) {
            CaseFile file = Cases.named(name, Rank.SERGEANT);
            Casebook casebook = holding(file.clues());
            Argument argument = file.handbook().argument().orElseThrow();
            casebook.strike(argument.openChallenge(casebook).orElseThrow().assumption());
            Gathering.Objection rival = argument.gathering(file.truth().killer(), casebook)
                    .objections()
                    .get(0);
            List<Integer> whole = rival.answer().orElseThrow();
            assertThat(rival.isMetBy().test(whole)).isTrue();
            if (whole.size() > 1) {
                List<Integer> part = whole.subList(1, whole.size());
                assertThat(rival.isMetBy().test(part)).isFalse();
                String said = rival.missed().apply(part);
                assertThat(said).containsAnyOf("half an argument", "And at ");
                half = said.contains("half an argument");
            }
        }
        assertThat(half).isTrue();
    }
}
