package roguedetective.play.world;

import java.util.List;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.content.Assets;
import roguedetective.content.Slots;
import roguedetective.grid.Dice;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.play.actor.Actors;
import roguedetective.play.actor.Detective;
import roguedetective.play.actor.Foes;
import roguedetective.play.actor.Offstage;
import roguedetective.play.actor.Villagers;
import roguedetective.play.known.View;
import roguedetective.play.state.Clock;
import roguedetective.play.state.Dispute;
import roguedetective.play.state.Doors;
import roguedetective.play.state.Fieldbook;
import roguedetective.play.state.Health;
import roguedetective.play.state.HintsTaken;
import roguedetective.play.state.Inquest;
import roguedetective.play.state.Intrigues;
import roguedetective.play.state.Jottings;
import roguedetective.play.state.Kit;
import roguedetective.play.state.Luck;
import roguedetective.play.state.Notebook;
import roguedetective.play.state.Omens;
import roguedetective.play.state.Progress;
import roguedetective.play.state.Rapport;
import roguedetective.play.state.Standing;
import roguedetective.play.values.Outcome;
import roguedetective.play.values.Setup;
import roguedetective.play.values.Verdict;
import roguedetective.village.Village;

/** A case and its state together, as actions work on them. It keeps no state of its own: each part has an owner. */
public final class World {
    public final CaseFile file;
    public final Village village;
    public final Assets assets;
    public final Paths paths;

    public final Setup setup;
    public final Clock clock;
    public final Luck luck;
    public final Health health;
    public final Standing standing;
    public final Kit kit;
    public final Doors doors;
    public final Notebook notebook;
    public final Jottings jottings;
    public final HintsTaken hints;
    public final Omens omens;
    public final Dispute dispute;
    public final Rapport rapport;
    public final Fieldbook fieldbook;
    public final Intrigues intrigues;
    public final Inquest inquest;

    public final Detective detective;
    public final Villagers villagers;
    public final Foes foes;
    public final Offstage offstage;

    public final Narration tell;
    public final Clues clues;
    public final Eyes eyes;
    public final Locks locks;
    public final Reputation reputation;
    public final Repartee repartee;
    public final Feelings feelings;
    public final Sights sights;
    public final Footways footways;
    public final View view;

    public World(CaseFile file, Progress progress, Actors actors, Assets assets) {
        this.file = file;
        this.assets = assets;
        village = file.brief().village();
        paths = village.terrain().paths();

        setup = progress.setup();
        clock = progress.clock();
        luck = progress.luck();
        health = progress.health();
        standing = progress.standing();
        kit = progress.kit();
        doors = progress.doors();
        notebook = progress.notebook();
        jottings = progress.jottings();
        hints = progress.hints();
        omens = progress.omens();
        dispute = progress.dispute();
        rapport = progress.rapport();
        fieldbook = progress.fieldbook();
        intrigues = progress.intrigues();
        inquest = progress.inquest();

        detective = actors.detective();
        villagers = new Villagers(file, actors.villagers(), clock, inquest, intrigues);
        foes = actors.foes();
        offstage = actors.offstage();

        repartee = new Repartee(this);
        feelings = new Feelings(this);
        tell = new Narration(village, assets, luck, progress.log(), repartee::overhear);
        clues = new Clues(file, notebook, villagers, tell);
        eyes = new Eyes(this, village, progress.seen());
        locks = new Locks(this);
        reputation = new Reputation(this);
        sights = new Sights(this);
        footways = new Footways(this);
        view = new View(file.brief(), file.handbook(), assets, progress, new Perception(this), sights);
    }

    public boolean isOver() {
        return inquest.isOver();
    }

    /** Whether there are things to be learned by looking, following and lying in wait. */
    public boolean hasFieldwork() {
        return file.judge().stage().isPresent();
    }

    public boolean isBelow() {
        return village.cellars().isBelow(detective.at());
    }

    public Point body() {
        return file.brief().body();
    }

    /** Whether a villager or a foe stands there. */
    public boolean isOccupied(Point cell) {
        return villagers.at(cell).isPresent() || foes.at(cell).isPresent();
    }

    public Serial serial() {
        return new Serial(assets, rapport.acquaintance());
    }

    public Dice dice() {
        return Dice.of(file.brief().seed() + luck.next());
    }

    /** Ends the case with no hearing. */
    public void end(Verdict verdict, String key, Slots slots) {
        inquest.decide(new Outcome(verdict, false, List.of(tell.words(key, slots))));
    }
}
