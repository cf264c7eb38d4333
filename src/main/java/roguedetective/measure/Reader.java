package roguedetective.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import roguedetective.bot.Bot;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.content.Assets;
import roguedetective.evidence.Topic;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.play.Investigation;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Journey;
import roguedetective.play.known.View;
import roguedetective.play.talk.Ask;
import roguedetective.play.values.Acquaintance;
import roguedetective.play.values.Event;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Profile;
import roguedetective.play.values.Setup;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** Plays a case as a curious player would, and keeps all the prose that it is shown. */
record Reader(Assets assets) {
    /** The opening, the theory, all that is said and found, and the ending. Notes and prompts are not prose. */
    List<String> read(CaseFile file, Acquaintance acquaintance) {
        Investigation game = Investigation.open(
                file.withInquestAt(Integer.MAX_VALUE / GameTime.ofHour(1).tick()),
                new Setup(Setup.Mode.SINGLE, false, false),
                Profile.recruit(assets),
                acquaintance,
                assets);
        View view = game.view();
        List<String> prose = new ArrayList<>();
        view.theory().ifPresent(theory -> {
            theory.assumptions().forEach(tenet -> prose.add(tenet.text()));
            prose.add(theory.comment());
        });
        Set<Event> heard = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<PersonId> met = new HashSet<>();
        Dice dice = Dice.of("reader " + file.brief().seed());
        Bot bot = new Bot(game);
        while (!view.isOver()) {
            bot.step();
            for (Person person : Lists.where(
                    view.village().living(),
                    each -> view.proceedings().isEmpty()
                            && !view.isOver()
                            && view.legwork().hasAsked(each.id(), Topic.General.VICTIM)
                            && met.add(each.id()))) {
                game.run(new Journey(
                        view, new Errand.Call(person.id(), new Ask(person.id(), smallTalk(person, view, dice)))));
            }
            Lists.where(view.log(), event -> heard.add(event) && isProse(event))
                    .forEach(event -> prose.add(event.text()));
        }
        // The gathering has been heard already.
        game.ending().orElseThrow().chapters().stream().skip(1).forEach(chapter -> prose.addAll(chapter.paragraphs()));
        return prose;
    }

    /** Of each person: themselves, a neighbour, and something that has come up. */
    private static List<Topic> smallTalk(Person person, View view, Dice dice) {
        return List.of(
                new Topic.Who(person.id()),
                new Topic.Who(dice.pickAny(view.village().living(), other -> !other.equals(person))
                        .orElseThrow()
                        .id()),
                new Topic.What(dice.pick(view.things())));
    }

    private static boolean isProse(Event event) {
        return event.kind() == Event.Kind.SPEECH || event.kind() == Event.Kind.NARRATION;
    }
}
