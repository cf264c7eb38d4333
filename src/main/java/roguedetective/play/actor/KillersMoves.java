package roguedetective.play.actor;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Judge;
import roguedetective.content.Slots;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.state.Omens;
import roguedetective.play.values.GameTime;
import roguedetective.play.world.World;
import roguedetective.village.Person;

/** The killer hears how the inquiry goes, and acts. Every move is signalled well ahead and made out of sight, and none takes away a clue without leaving another. */
final class KillersMoves {
    private static final int NOTICE = GameTime.HOUR;

    private final World world;
    private final Offstage offstage;

    KillersMoves(World world) {
        this.world = world;
        offstage = world.offstage;
    }

    void consider() {
        Rank rank = world.file.brief().rank();
        int alarm = alarm();
        Optional<Judge.Tampering> tampering = alarm >= 25 && !offstage.hasMade(Omens.Threat.TAMPERING)
                ? world.file.judge().tampering(world.notebook.casebook())
                : Optional.empty();
        if (tampering.isPresent()
                && isDue(Omens.Threat.TAMPERING, tampering.get().omen())
                && tampering.get().at().stepsTo(world.detective.at()) > 40) {
            offstage.make(Omens.Threat.TAMPERING);
        }
        if (alarm >= 60
                && rank.isAtLeast(Rank.SERGEANT)
                && isDue(Omens.Threat.LETTER, "omen.threat")
                && !world.isBelow()) {
            offstage.make(Omens.Threat.LETTER);
            world.tell.news("killer.threat", new Slots());
        }
        if (rank.isAtLeast(Rank.INSPECTOR)
                && offstage.hasMade(Omens.Threat.LETTER)
                && isDue(Omens.Threat.AMBUSH, "omen.ambush")) {
            ambush();
        }
    }

    /** The share of suspects questioned, in hundredths. Whose story has broken plays no part, or the timing would be a clue. */
    private int alarm() {
        List<Person> suspects = world.village.suspects();
        int alarm = 0;
        for (Person suspect : suspects) {
            alarm += world.notebook.hasAsked(suspect.id(), Topic.General.EVENING) ? 100 : 0;
        }
        return alarm / suspects.size();
    }

    /** Gives the omen the first time it is asked, and says yes an hour later. */
    private boolean isDue(Omens.Threat threat, String omen) {
        Optional<Integer> signalled = world.omens.of(threat);
        if (signalled.isEmpty()) {
            world.omens.give(threat, world.clock.tick());
            world.tell.news(omen, new Slots());
        }
        return signalled.isPresent() && world.clock.tick() - signalled.get() >= NOTICE && !offstage.hasMade(threat);
    }

    private void ambush() {
        Point here = world.detective.at();
        // With anyone in sight it would be plain who the figure was not.
        if (world.clock.now().light() != GameTime.Light.NIGHT
                || world.isBelow()
                || world.eyes.isLit(here.x(), here.y())
                || !world.view.senses().peopleInSight().isEmpty()) {
            return;
        }
        Lists.first(
                        Rect.around(here, 4, 2).points(),
                        point -> point.stepsTo(here) >= 3
                                && world.village.terrain().at(point).isPassable()
                                && world.eyes.sees(point)
                                && !world.eyes.isLit(point.x(), point.y()))
                .ifPresent(point -> {
                    Foe figure = Foe.posted(FoeKind.of(world.assets, "figure"), point);
                    figure.searchAt(here, world.clock.tick());
                    world.foes.add(figure);
                    offstage.make(Omens.Threat.AMBUSH);
                });
    }
}
