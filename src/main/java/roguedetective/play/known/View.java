package roguedetective.play.known;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import roguedetective.casefile.Brief;
import roguedetective.casefile.Gathering;
import roguedetective.casefile.Handbook;
import roguedetective.casefile.Theory;
import roguedetective.content.Assets;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Thing;
import roguedetective.grid.Point;
import roguedetective.play.state.Progress;
import roguedetective.play.values.Event;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Item;
import roguedetective.play.values.Mark;
import roguedetective.play.values.Proceedings;
import roguedetective.play.values.Profile;
import roguedetective.play.values.Setup;
import roguedetective.play.values.Subject;
import roguedetective.play.values.Tip;
import roguedetective.village.Place;
import roguedetective.village.Village;

/** What the detective knows: all that a screen, a script or the bot may see of a case still open. */
public final class View {
    private static final int NEVER = 24 * 3650;

    private final Brief brief;
    private final Handbook handbook;
    private final Assets assets;
    private final Progress progress;
    private final Senses senses;
    private final Fieldcraft field;
    private final Surroundings around;
    private final Legwork legwork;
    private Optional<Gathering> gathering = Optional.empty();

    public View(Brief brief, Handbook handbook, Assets assets, Progress progress, Senses senses, Fieldcraft field) {
        this.field = field;
        this.brief = brief;
        this.handbook = handbook;
        this.assets = assets;
        this.progress = progress;
        this.senses = senses;
        around = new Surroundings(brief.village(), senses, progress.doors());
        legwork = new Legwork(this, progress.notebook(), progress.omens());
    }

    public Brief brief() {
        return brief;
    }

    public Village village() {
        return brief.village();
    }

    public Evening evening() {
        return brief.evening();
    }

    public Point body() {
        return brief.body();
    }

    public Handbook handbook() {
        return handbook;
    }

    public Assets assets() {
        return assets;
    }

    public Senses senses() {
        return senses;
    }

    public Fieldcraft field() {
        return field;
    }

    public Point at() {
        return senses.at();
    }

    public Surroundings around() {
        return around;
    }

    public Legwork legwork() {
        return legwork;
    }

    public Casebook casebook() {
        return legwork.casebook();
    }

    public Setup setup() {
        return progress.setup();
    }

    public GameTime time() {
        return progress.clock().now();
    }

    /** In a relaxed case it never comes. */
    public GameTime inquest() {
        return GameTime.ofHour(setup().relaxed() ? NEVER : brief.inquestHour());
    }

    /** In words. */
    public String deadline() {
        return setup().relaxed() ? "when you are ready" : "at " + inquest().dayAndTime();
    }

    public boolean isOver() {
        return progress.inquest().isOver();
    }

    /** The verdict is in, and the killer is on the run. */
    public boolean isChase() {
        return progress.inquest().isChase();
    }

    /** The constable's theory as it stands, if the case has one. */
    public Optional<Theory> theory() {
        return handbook.argument().map(argument -> argument.theory(casebook()));
    }

    /** All that can be asked about besides people, places and times, in the order that it came up. */
    public List<Thing> things() {
        return Stream.concat(progress.rapport().mentioned().stream(), casebook().things().stream())
                .distinct()
                .toList();
    }

    public int refusals() {
        return progress.dispute().refusals();
    }

    /** Whether the detective knows where to go and look at it. */
    public boolean canInspect(Thing thing) {
        return field.exhibit(thing).isPresent()
                || field.tip(Tip.Kind.LOOK, thing).isPresent();
    }

    /** How far the gathering has got, while it is going on. */
    public Optional<Proceedings> proceedings() {
        return progress.inquest().proceedings();
    }

    /** Its blanks and objections, which cannot change, since nothing more is learned once it has begun. */
    public Optional<Gathering> gathering() {
        if (gathering.isEmpty()) {
            gathering = proceedings()
                    .flatMap(now -> handbook.argument().map(argument -> argument.gathering(now.accused(), casebook())));
        }
        return gathering;
    }

    public Mark mark(Subject subject) {
        return progress.jottings().on(subject).mark();
    }

    public String note(Subject subject) {
        return progress.jottings().on(subject).note();
    }

    /** In the guided case they are free, and not counted. */
    public int hintsTaken() {
        return setup().mode() == Setup.Mode.GUIDED ? 0 : progress.hints().total();
    }

    public List<Event> log() {
        return progress.log().events();
    }

    public Profile detective() {
        return new Profile(
                progress.health().points(),
                progress.health().most(),
                progress.standing().points(),
                List.copyOf(progress.kit().carried()),
                List.copyOf(progress.kit().worn()));
    }

    public boolean hasSpyglass() {
        return progress.kit().bonus(Item.Bonus.SIGHT) > 0;
    }

    public int attack() {
        return progress.kit().attack();
    }

    public int defence() {
        return progress.kit().defence();
    }

    public int blowsStruck() {
        return progress.standing().blowsStruck();
    }

    /** Going through a living person's drawers without a warrant counts once for each house. */
    public boolean wouldTrespass(Place place) {
        return !place.isPublic()
                && !place.id().equals(village().victim().home())
                && progress.kit().bonus(Item.Bonus.WARRANT) == 0
                && !progress.standing().trespassed().contains(place.id());
    }
}
