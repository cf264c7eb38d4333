package roguedetective.scheme;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.Brief;
import roguedetective.casefile.Rank;
import roguedetective.casefile.Rulebook;
import roguedetective.casefile.stored.Document;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Dealer;
import roguedetective.casefile.truth.Prompt;
import roguedetective.casefile.truth.Source;
import roguedetective.casefile.truth.Truth;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.evidence.Fact;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.evidence.claim.Traces;
import roguedetective.grid.Lists;
import roguedetective.history.Heart;
import roguedetective.history.HeartCheck;
import roguedetective.scheme.court.Casework;
import roguedetective.scheme.court.TrickHandbook;
import roguedetective.scheme.edit.Standard;
import roguedetective.scheme.stage.Staging;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stored.TrickCase;
import roguedetective.scheme.stored.TrickCheck;
import roguedetective.scheme.tell.Publisher;
import roguedetective.village.Guest;

/** Deals the cases that have a trick, and is all of them that the rest of the game sees. */
public final class TrickDealer implements Dealer {
    static final String NAME = "trick";

    /** Goes up whenever a name would give a different case. */
    private static final int EDITION = 1;

    private static final double ALLOWANCE = 2;

    private final Assets assets;
    private final List<Guest> cast;
    private @Nullable Plotting plotting;

    public TrickDealer(Assets assets, List<Guest> cast) {
        this.assets = assets;
        this.cast = List.copyOf(cast);
    }

    /** Throws if a table has a wrong value. */
    public static void check(Assets assets) {
        Props props = new Props(assets);
        props.check();
        Staging.check(assets);
        HeartCheck.run(assets, thing -> props.of(thing).isPresent());
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int edition() {
        return EDITION;
    }

    @Override
    public Rulebook rulebook() {
        return TrickHandbook.rulebook(assets, this::suspects);
    }

    @Override
    public int suspects(Rank rank) {
        return Standard.of(rank).suspects();
    }

    @Override
    public double allowance(Rank rank) {
        return ALLOWANCE;
    }

    @Override
    public CaseFile deal(String seed, Rank rank, int suspects) {
        Plotting.Plotted plotted = plotting().plot(seed, rank, suspects);
        return file(new Publisher(seed, EDITION, assets)
                .publish(plotted.scheme().name(), plotted.sketch(), plotted.broken(), plotted.edition()));
    }

    @Override
    public List<String> traits(String seed) {
        Conceit conceit = Conceit.of(seed, assets, plotting().props());
        return List.of(
                conceit.scheme().name(),
                conceit.heart(),
                conceit.occasion().thing().name(),
                conceit.setting().name());
    }

    @Override
    public List<String> wordings() {
        List<String> voices = Claim.both(assets.file("people").texts("voices"), List.of("constable", "doctor"));
        return Stream.of(
                        Lists.map(Heart.names(assets), name -> "hearts/" + name),
                        Lists.map(voices, voice -> "manners/" + voice),
                        Props.files(),
                        Lists.map(Repertory.SCHEMES, scheme -> "cases/" + scheme.name()),
                        Lists.map(
                                English.split(
                                        "constable entries fieldwork fixtures gathering landmarks reasons referrals replay serial"),
                                name -> "cases/" + name))
                .flatMap(List::stream)
                .toList();
    }

    /** The props are read only when wanted, since a classic case or a saved one has no need of them. */
    private Plotting plotting() {
        plotting = plotting == null ? new Plotting(assets, new Props(assets), cast) : plotting;
        return plotting;
    }

    @Override
    public CaseFile restore(Document stored) {
        return file(stored.as(TrickCase.class));
    }

    @Override
    public CaseFile admit(Document stored) {
        return file(TrickCheck.admit(stored));
    }

    private CaseFile file(TrickCase dealt) {
        Brief brief = new Brief(
                dealt.seed(),
                dealt.rank(),
                dealt.edition(),
                dealt.village().village(),
                dealt.evening(),
                dealt.inquestHour(),
                dealt.body(),
                dealt.bodyFound(),
                "case",
                dealt.scenario().opening());
        Casework work = new Casework(brief, dealt.scenario(), assets);
        TrickCase.Solution solution = dealt.solution();
        List<Clue> clues = Lists.map(
                dealt.clues(),
                clue -> new Clue(clue.evidence(), source(clue, dealt), clue.heldBack(), clue.note(), clue.words()));
        for (TrickCase.Written clue : dealt.clues()) {
            // Other ways to the same entry.
            if (clue.evidence().speaker().isPresent()
                    && (clue.spot().isPresent() || !clue.lookAt().isEmpty())) {
                clues.add(new Clue(
                        clue.evidence(),
                        new Source.Shown(clue.lookAt(), clue.spot()),
                        false,
                        clue.note(),
                        assets.phrases("cases/entries")
                                .say(
                                        "passerby",
                                        work.turn() + clues.size(),
                                        work.slots().and("text", clue.words()))));
            }
        }
        return new CaseFile(
                brief,
                clues,
                lies(dealt),
                List.of(),
                new Truth(
                        solution.killer(),
                        solution.scene(),
                        solution.died(),
                        solution.whereabouts(),
                        Quarters.NONE,
                        solution.beats()),
                new TrickHandbook(work),
                new TrickJudge(dealt, work),
                new TrickOriginal(dealt, work));
    }

    /** The story of anyone who has something to admit. */
    static List<Fact> lies(TrickCase dealt) {
        List<Evidence> all = Lists.map(dealt.clues(), TrickCase.Written::evidence);
        return List.copyOf(Lists.where(
                all,
                story -> story.matter() == Matter.ACCOUNT
                        && Lists.any(
                                all,
                                other -> other.matter() == Matter.SECRET
                                        && other.speaker().equals(story.speaker()))));
    }

    private static Source source(TrickCase.Written clue, TrickCase dealt) {
        Evidence evidence = clue.evidence();
        return switch (clue.outlet()) {
            case GIVEN -> new Source.Given(evidence.speaker().orElseThrow());
            case STATEMENT -> new Source.Told(evidence.speaker().orElseThrow(), prompt(evidence));
            case ASKED ->
                evidence.claim().isCommonTalk() && !clue.heldBack()
                        ? new Source.Rumoured(evidence.speaker().orElseThrow())
                        : new Source.Told(evidence.speaker().orElseThrow(), Prompt.PARTICULAR);
            case AFTERTHOUGHT -> new Source.Recalled(evidence.speaker().orElseThrow());
            case BODY, SEARCH, PAPERS, LOOK -> new Source.Shown(clue.lookAt(), clue.spot());
            case SIGHT, SECOND_LOOK, PACE ->
                new Source.Fieldwork(
                        clue.lookAt(), Optional.empty(), clue.outlet().isLate());
            case STAND, SIGHTING_ALONG ->
                new Source.Fieldwork(
                        List.of(),
                        Optional.of(
                                evidence.claim() instanceof Fieldnotes.InView view ? view.from() : dealt.bodyFound()),
                        clue.outlet().isLate());
            case ATTACK -> new Source.Attack();
        };
    }

    private static Prompt prompt(Evidence evidence) {
        return switch (evidence.matter()) {
            case ACCOUNT, SECRET -> Prompt.EVENING;
            case GRUDGE -> Prompt.VICTIM;
            default -> evidence.claim() instanceof Traces.FellIn ? Prompt.VICTIM : Prompt.SEEN;
        };
    }
}
