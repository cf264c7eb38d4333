package roguedetective.play.ending;

import java.util.ArrayList;
import java.util.List;
import roguedetective.casefile.Brief;
import roguedetective.casefile.Chapter;
import roguedetective.content.English;
import roguedetective.play.known.Hints;
import roguedetective.play.state.Omens;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Outcome;
import roguedetective.play.values.Verdict;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** The truth, for telling once the case is over. */
public final class Ending {
    private static final int REFUSAL_COST = 5;

    private final World world;
    private final Brief brief;

    public Ending(World world) {
        this.world = world;
        brief = world.file.brief();
    }

    public Outcome outcome() {
        return world.inquest.outcome().orElseThrow();
    }

    public PersonId killer() {
        return world.file.truth().killer();
    }

    public int quarterOfDeath() {
        return world.file.truth().quarterOfDeath();
    }

    public int minutesTaken() {
        return world.clock.now().minutesSince(GameTime.START);
    }

    public Replay replay() {
        return new Replay(brief, world.file.truth(), world.paths, world.assets);
    }

    /** Out of 100 for each rank up: 60 for a conviction, 20 for a confession, up to 20 for speed, 5 for an arrest, less 4 a hint and 5 a refused challenge. */
    public int score() {
        if (outcome().verdict() != Verdict.CONVICTED) {
            return 0;
        }
        int allowed = GameTime.ofHour(brief.inquestHour()).minutesSince(GameTime.START);
        int marks = 60
                + (outcome().confessed() ? 20 : 0)
                + 20 * Math.max(0, allowed - minutesTaken()) / allowed
                + (world.inquest.isArrested() ? 5 : 0)
                - Hints.COST * world.view.hintsTaken()
                - REFUSAL_COST * world.view.refusals();
        return Math.max(10, marks) * brief.rank().grade();
    }

    /** The inquest, the story, and whatever else the case has to tell. */
    public List<Chapter> chapters() {
        List<Chapter> chapters = new ArrayList<>(List.of(new Chapter(
                world.view.theory().isPresent() ? "The gathering" : "The inquest",
                outcome().account())));
        chapters.addAll(
                world.file.judge().chapters(world.notebook.casebook(), world.offstage.hasMade(Omens.Threat.TAMPERING)));
        world.repartee
                .ensemble()
                .ifPresent(people ->
                        chapters.add(new Fates(world, people).chapter(outcome().verdict() == Verdict.CONVICTED)));
        return chapters;
    }

    /** A few lines that spoil nothing. */
    public List<String> share() {
        return List.of(
                "Rogue Detective, " + English.key(brief.rank()) + ", " + brief.title() + " (edition " + brief.edition()
                        + ")" + (world.setup.repeat() ? ", a repeat" : "") + (world.setup.relaxed() ? ", relaxed" : ""),
                English.capital(outcome().verdict().words()) + (outcome().confessed() ? ", with a confession," : "")
                        + " in " + GameTime.duration(minutesTaken()),
                English.count(world.view.hintsTaken(), "hint") + ", score " + score());
    }
}
