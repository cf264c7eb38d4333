package roguedetective.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.casefile.Chapter;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Saying;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Lists;
import roguedetective.play.action.GiveUp;
import roguedetective.play.action.Wait;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.Askable;
import roguedetective.play.known.View;
import roguedetective.play.talk.Ask;
import roguedetective.play.values.Event;
import roguedetective.play.values.Regard;
import roguedetective.store.CaseStore;
import roguedetective.support.Cases;
import roguedetective.support.Misprints;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** How people talk in a case that has a story. */
class TalkTest {
    private static final int LONGEST_SPEECH = 50;

    @TempDir
    Path home;

    private static Investigation open(int name, Rank rank) {
        return Investigation.single(Cases.named(name, rank).withInquestAt(5000), false, Cases.ASSETS);
    }

    /** Nobody is to be had at night. */
    private static List<Event> ask(Investigation game, PersonId who, Topic... topics) {
        if (game.view().time().isBedtime()) {
            Cases.run(game, new Errand.Do(Wait.minutes(game.view().time().minutesUntil(8 * 60))));
        }
        return Cases.run(game, new Errand.Call(who, new Ask(who, List.of(topics))));
    }

    private static List<String> speeches(List<Event> events) {
        return Lists.map(Lists.where(events, event -> event.kind() == Event.Kind.SPEECH), Event::text);
    }

    private static Entry aStakeThatIsTold(Investigation game) {
        game.view().village().suspects().forEach(person -> ask(game, person.id(), Topic.General.VICTIM));
        return game.view().casebook().entries(Matter.GRUDGE).get(0);
    }

    private static String line(Investigation game, PersonId who, Saying.Cue cue) {
        return game.world()
                .repartee
                .open(who, saying -> saying.cue() == cue)
                .get(0)
                .words();
    }

    private static List<String> fates(Investigation game) {
        game.perform(new GiveUp());
        List<Chapter> chapters = game.ending().orElseThrow().chapters();
        return chapters.get(chapters.size() - 1).paragraphs();
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void askedAboutEverythingTwiceNobodyRunsOnOrSaysAThingAgain(Rank rank) {
        for (int name = 1; name <= Cases.sample(3, 60); name++) {
            Investigation game = open(name, rank);
            View view = game.view();
            List<String> said = new ArrayList<>();
            for (Person person :
                    Claim.both(view.village().living(), view.village().living())) {
                List<Topic> topics = new ArrayList<>(List.of(Topic.General.values()));
                view.things().forEach(thing -> topics.add(new Topic.What(thing)));
                view.village().living().forEach(other -> topics.add(new Topic.Who(other.id())));
                for (Topic topic : topics) {
                    List<Event> events = ask(game, person.id(), topic);
                    assertThat(events)
                            .as("an answer")
                            .last()
                            .extracting(Event::kind)
                            .isNotEqualTo(Event.Kind.QUESTION);
                    said.addAll(speeches(events));
                }
            }
            assertThat(said)
                    .hasSizeGreaterThan(200)
                    .doesNotHaveDuplicates()
                    .allSatisfy(speech -> assertThat(English.split(speech)).hasSizeLessThanOrEqualTo(LONGEST_SPEECH))
                    .allSatisfy(speech -> assertThat(Misprints.in(speech)).isEmpty());
        }
    }

    @Test
    void anEveningIsToldByLandmarksWithTheTimesInTheNote() {
        Investigation game = open(1, Rank.SERGEANT);
        for (Person person : game.view().village().suspects()) {
            List<Event> events = ask(game, person.id(), Topic.General.EVENING);
            Event note = Lists.first(events, event -> event.entry() > 0).orElseThrow();
            assertThat(note.kind()).isEqualTo(Event.Kind.NOTE);
            assertThat(note.text())
                    .isEqualTo(game.view()
                            .casebook()
                            .entry(note.entry())
                            .orElseThrow()
                            .note());
            assertThat(events.get(events.indexOf(note) - 1).text()).doesNotContainPattern("\\d|a quarter (past|to)");
        }
    }

    @Test
    void someoneWhoseSecretIsPutOnlyToThemWarmsAndConfidesAndIsLeftInPeace() {
        Investigation game = open(2, Rank.SERGEANT);
        Entry stake = aStakeThatIsTold(game);
        PersonId owner = stake.fact().about().get(0);
        List<Event> events = ask(
                game,
                owner,
                new Topic.Who(owner),
                new Topic.What(stake.fact().object().orElseThrow()));
        assertThat(game.view().senses().regard(owner)).isEqualTo(Regard.WARM);
        assertThat(speeches(events)).contains(line(game, owner, Saying.Cue.WANT), line(game, owner, Saying.Cue.FEAR));
    }

    @Test
    void thoseWhoseSecretsAreTalkedOverCoolAndFareOtherwise() {
        Investigation game = open(2, Rank.SERGEANT);
        aStakeThatIsTold(game);
        PersonId killer = game.world().file.truth().killer();
        List<Entry> stakes = Lists.where(
                game.view().casebook().entries(Matter.GRUDGE),
                entry -> !entry.fact().about().get(0).equals(killer));
        PersonId owner = stakes.get(0).fact().about().get(0);
        PersonId spared = stakes.get(1).fact().about().get(0);
        PersonId neighbour = Lists.first(
                        game.view().village().suspects(),
                        person -> !stakes.get(0).concerns(person.id()))
                .orElseThrow()
                .id();
        ask(game, neighbour, new Topic.What(stakes.get(0).fact().object().orElseThrow()));
        assertThat(game.view().senses().regard(owner)).isEqualTo(Regard.COOL);
        assertThat(speeches(ask(game, owner, new Topic.Who(owner))).get(0))
                .containsIgnoringCase(
                        stakes.get(0).fact().object().orElseThrow().name());
        assertThat(fates(game))
                .contains(line(game, owner, Saying.Cue.EXPOSED), line(game, spared, Saying.Cue.KEPT))
                .doesNotContain(line(game, owner, Saying.Cue.KEPT), line(game, killer, Saying.Cue.KEPT));
    }

    @Test
    void whatTheOpeningMentionsIsMarkedAndCanBeAskedAbout() {
        for (int name = 1; name <= 10; name++) {
            Investigation game = open(name, Rank.CONSTABLE);
            View view = game.view();
            List<Askable> marks = Askable.in(view.log().get(0), view);
            assertThat(marks).hasSizeGreaterThan(1);
            for (Askable mark : marks) {
                assertThat(view.log().get(0).line().substring(mark.from(), mark.to()))
                        .isEqualToIgnoringCase(mark.thing().name());
                assertThat(speeches(ask(game, view.village().constable().id(), new Topic.What(mark.thing()))))
                        .isNotEmpty();
            }
        }
    }

    @Test
    void whatHasBeenSaidIsRememberedAcrossASave() {
        CaseStore store = Cases.store(home);
        Investigation game = store.openNamed("2", Rank.CONSTABLE).game();
        PersonId dunn = game.view().village().constable().id();
        List<String> before = speeches(ask(game, dunn, Topic.General.VICTIM, new Topic.Who(dunn)));
        List<Thing> things = game.view().things();
        Investigation resumed = store.openNamed("2", Rank.CONSTABLE).game();
        assertThat(resumed.view().things()).isEqualTo(things);
        assertThat(speeches(ask(resumed, dunn, Topic.General.VICTIM, new Topic.Who(dunn))))
                .doesNotContainAnyElementsOf(before);
        store.close();
    }

    @Test
    void theConstablesOwnStoryMovesOnWithEachCaseFinished() {
        CaseStore store = Cases.store(home);
        List<Node> episodes = Cases.ASSETS.file("cases/serial").get("episodes").items();
        for (int number = 0; number < 3; number++) {
            Investigation game =
                    store.openNamed("" + (number + 1), Rank.CONSTABLE).game();
            assertThat(ask(game, game.view().village().constable().id(), Topic.General.VICTIM))
                    .extracting(Event::text)
                    .contains(episodes.get(number).text("arrival"));
            assertThat(fates(game)).last().isEqualTo(episodes.get(number).text("lost"));
            store.close();
        }
    }
}
