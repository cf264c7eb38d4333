package roguedetective.store.format2;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import roguedetective.casefile.HintId;
import roguedetective.casefile.stored.Misfit;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.content.Assets;
import roguedetective.grid.Lists;
import roguedetective.play.Investigation;
import roguedetective.play.actor.Actors;
import roguedetective.play.actor.Detective;
import roguedetective.play.actor.Foes;
import roguedetective.play.actor.Offstage;
import roguedetective.play.state.Clock;
import roguedetective.play.state.Dispute;
import roguedetective.play.state.Doors;
import roguedetective.play.state.Health;
import roguedetective.play.state.HintsTaken;
import roguedetective.play.state.Inquest;
import roguedetective.play.state.Jottings;
import roguedetective.play.state.Kit;
import roguedetective.play.state.Log;
import roguedetective.play.state.Luck;
import roguedetective.play.state.Notebook;
import roguedetective.play.state.Omens;
import roguedetective.play.state.Progress;
import roguedetective.play.state.Rapport;
import roguedetective.play.state.Standing;
import roguedetective.play.values.Acquaintance;
import roguedetective.play.values.Proceedings;
import roguedetective.play.values.Setup;
import roguedetective.play.values.Subject;
import roguedetective.play.world.Clues;
import roguedetective.store.parts.StoredEvent;
import roguedetective.store.parts.StoredFoe;
import roguedetective.store.parts.StoredItem;
import roguedetective.store.parts.StoredOutcome;
import roguedetective.store.parts.StoredSetup;
import roguedetective.store.parts.StoredVillager;
import roguedetective.village.Person;

/** Copies the state out of a game, and back into one. */
public final class Snapshot {
    private Snapshot() {}

    /** The copy shares nothing that play changes, and so can be written out while the game goes on. */
    public static StoredState of(Progress progress, Actors actors) {
        Standing standing = progress.standing();
        Kit kit = progress.kit();
        Notebook notebook = progress.notebook();
        Inquest inquest = progress.inquest();
        Rapport rapport = progress.rapport();
        return new StoredState(
                StoredSetup.of(progress.setup()),
                progress.clock().tick(),
                progress.luck().rolls(),
                new StoredState.Cast(
                        actors.detective().at(),
                        Lists.map(actors.villagers(), StoredVillager::of),
                        Lists.map(actors.foes().all(), StoredFoe::of),
                        actors.offstage().made()),
                new StoredState.Condition(
                        progress.health().points(), progress.health().most()),
                new StoredState.Repute(standing.points(), List.copyOf(standing.trespassed()), standing.blowsStruck()),
                new StoredState.Belongings(
                        Lists.map(kit.carried(), StoredItem::of),
                        Lists.map(kit.worn(), StoredItem::of),
                        Lists.map(kit.lying(), StoredItem.Lying::of)),
                new StoredState.Doorways(
                        progress.doors().allOpen(), progress.doors().allUnlocked()),
                (BitSet) progress.seen().clone(),
                new StoredState.Inquiries(
                        notebook.learned(),
                        Lists.map(notebook.asked(), asked -> new StoredState.Question(asked.who(), asked.topic())),
                        notebook.searched()),
                Lists.map(
                        progress.jottings().all(),
                        each -> new StoredState.Remark(
                                each.subject().kind(), each.subject().number(), each.mark(), each.note())),
                Lists.map(
                        progress.hints().all().entrySet(),
                        hint -> new StoredState.HintSteps(
                                hint.getKey().kind(), hint.getKey().numbers(), hint.getValue())),
                Lists.map(progress.log().events(), StoredEvent::of),
                new TreeMap<>(progress.omens().all()),
                argued(progress),
                new StoredState.Talked(
                        rapport.acquaintance().cases(),
                        rapport.acquaintance().wonLast(),
                        rapport.acquaintance().first(),
                        rapport.spent(),
                        rapport.mentioned(),
                        rapport.partner()),
                StoredFieldwork.of(progress.setup().relaxed(), progress.fieldbook(), progress.intrigues()),
                new StoredState.Court(
                        inquest.outcome().map(StoredOutcome::of), inquest.isChase(), inquest.isArrested()));
    }

    private static StoredState.Argued argued(Progress progress) {
        Notebook notebook = progress.notebook();
        return new StoredState.Argued(
                notebook.casebook().fallen(),
                progress.dispute().refusals(),
                progress.dispute().tried(),
                notebook.looked(),
                Lists.map(notebook.referrals(), each -> new StoredState.Pointer(each.who(), each.topic(), each.clue())),
                progress.inquest()
                        .proceedings()
                        .map(now -> new StoredState.Gathered(
                                now.accused(), now.chosen(), now.met(), now.wrong(), now.said())));
    }

    private static Progress reargued(Progress progress, StoredState.Argued argued) {
        Notebook notebook = progress.notebook();
        argued.fallen().forEach(notebook.casebook()::strike);
        argued.looked().forEach(notebook::look);
        argued.referrals()
                .forEach(each -> notebook.refer(new Notebook.Referral(each.who(), each.topic(), each.clue())));
        argued.gathering()
                .ifPresent(now -> progress.inquest()
                        .proceed(new Proceedings(now.accused(), now.chosen(), now.met(), now.wrong(), now.said())));
        return progress;
    }

    /** Throws {@link Misfit} if the state is not that of this case. */
    public static Investigation resume(StoredState state, CaseFile file, Assets assets) {
        List<Person> people = file.brief().village().people();
        StoredState.Cast cast = state.actors();
        Misfit.unless(cast.villagers().size() == people.size(), "", "it has not one villager for each person");
        Misfit.unless(
                !Lists.any(state.notebook().learned(), clue -> clue < 0 || clue >= Clues.count(file)),
                "",
                "it has a clue that the case has not");
        Actors actors = new Actors(
                new Detective(cast.detective()),
                Lists.map(
                        people,
                        person -> cast.villagers().get(person.id().index()).restore(person.id())),
                new Foes(Lists.map(cast.foes(), StoredFoe::restore)),
                new Offstage(cast.threatsMade()));
        return Investigation.resume(file, reargued(progress(state), state.argument()), actors, assets);
    }

    private static Progress progress(StoredState state) {
        Map<HintId, Integer> hints = new LinkedHashMap<>();
        state.hints().forEach(hint -> hints.put(new HintId(hint.kind(), hint.numbers()), hint.steps()));
        StoredState.Belongings kit = state.kit();
        StoredState.Inquiries notebook = state.notebook();
        StoredState.Court inquest = state.inquest();
        StoredState.Talked talk = state.talk();
        return new Progress(
                new Setup(
                        state.setup().mode(),
                        state.setup().danger(),
                        state.setup().repeat(),
                        state.fieldwork().relaxed()),
                new Clock(state.tick()),
                new Luck(state.rolls()),
                new Health(state.condition().health(), state.condition().maxHealth()),
                new Standing(
                        state.standing().points(),
                        state.standing().trespassed(),
                        state.standing().blowsStruck()),
                new Kit(
                        Lists.map(kit.carried(), StoredItem::restore),
                        Lists.map(kit.worn(), StoredItem::restore),
                        Lists.map(kit.lying(), StoredItem.Lying::restore)),
                new Doors(state.doors().open(), state.doors().unlocked()),
                (BitSet) state.seen().clone(),
                new Notebook(
                        notebook.learned(),
                        Lists.map(notebook.asked(), each -> new Notebook.Asked(each.who(), each.topic())),
                        notebook.searched()),
                new Jottings(Lists.map(
                        state.jottings(),
                        each -> new Jottings.Jotting(
                                new Subject(each.about(), each.number()), each.mark(), each.note()))),
                new HintsTaken(hints),
                new Log(Lists.map(state.log(), StoredEvent::restore)),
                new Omens(state.omens()),
                new Dispute(state.argument().refusals(), state.argument().tried()),
                new Rapport(
                        new Acquaintance(talk.casesTogether(), talk.wonLast(), talk.firstCase()),
                        talk.spent(),
                        talk.mentioned(),
                        talk.partner()),
                state.fieldwork().fieldbook(),
                state.fieldwork().intrigues(),
                new Inquest(inquest.outcome().map(StoredOutcome::restore), inquest.chase(), inquest.arrested()));
    }
}
