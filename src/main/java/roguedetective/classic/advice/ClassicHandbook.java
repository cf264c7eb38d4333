package roguedetective.classic.advice;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import roguedetective.casefile.Aim;
import roguedetective.casefile.Brief;
import roguedetective.casefile.Charge;
import roguedetective.casefile.ChargeSheet;
import roguedetective.casefile.Contradiction;
import roguedetective.casefile.Handbook;
import roguedetective.casefile.Hint;
import roguedetective.casefile.Knowledge;
import roguedetective.casefile.Lead;
import roguedetective.casefile.Rank;
import roguedetective.casefile.Rulebook;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.solver.Contradictions;
import roguedetective.classic.solver.Solver;
import roguedetective.classic.solver.Syllabus;
import roguedetective.classic.table.RankTable;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PlaceId;

/** The handbook of a classic case. It is given the brief and nothing more. */
public final class ClassicHandbook implements Handbook {
    private final Brief brief;
    private final Assets assets;
    private final Solver solver;

    public ClassicHandbook(Brief brief, Assets assets) {
        this.brief = brief;
        this.assets = assets;
        solver = new Solver(brief.village(), brief.bodyFound(), Syllabus.upTo(brief.rank()));
    }

    public static Rulebook rulebook(Assets assets) {
        Phrases help = assets.phrases("help");
        Map<Rank, String> ranks = new EnumMap<>(Rank.class);
        for (Rank rank : Rank.values()) {
            ranks.put(rank, RankTable.of(rank).suspects() + " suspects. " + help.say("rank." + English.key(rank)));
        }
        return new Rulebook(
                help.all("rules"), help.all("reasoning"), help.all("counts"), help.all("counts.brief"), ranks);
    }

    @Override
    public Rulebook rulebook() {
        return rulebook(assets);
    }

    @Override
    public List<Topic> statement(Person person) {
        return switch (person.role()) {
            case SUSPECT -> Topic.General.STATEMENT;
            case DOCTOR, VICTIM -> List.of(Topic.General.VICTIM);
            case CONSTABLE ->
                List.<Topic>of(Topic.General.VICTIM, Topic.General.SEEN, Topic.General.GOSSIP)
                        .subList(0, brief.rank().isAtLeast(Rank.INSPECTOR) ? 3 : 2);
        };
    }

    @Override
    public List<String> headings() {
        return List.of(Background.Motive.HEADING);
    }

    @Override
    public List<Lead> leads(Knowledge known) {
        return new ClassicLeads(brief, this, known, assets).open();
    }

    @Override
    public Optional<Lesson> lesson(Knowledge known) {
        return Optional.of(new Coach(brief, solver, assets).next(known));
    }

    @Override
    public List<Hint> hints(Casebook casebook) {
        return new ClassicHints(brief.village(), solver, assets).from(casebook.entries());
    }

    @Override
    public List<Contradiction> contradictions(Casebook casebook) {
        return Contradictions.among(casebook.entries(), brief.village());
    }

    @Override
    public PlaceId scene(Casebook casebook) {
        List<Finding.Struggle> struggles = Noted.facts(casebook, Finding.Struggle.class);
        return struggles.isEmpty() ? brief.bodyFound() : struggles.get(0).place();
    }

    /** Trodden ground is only the constable's word, and leads nowhere. */
    @Override
    public List<Trail> trails(Casebook casebook) {
        return Lists.map(
                Lists.where(
                        Noted.facts(casebook, Finding.Trail.class),
                        trail -> trail.kind() != Finding.Trail.Kind.TRODDEN),
                trail -> new Trail(
                        trail.kind() == Finding.Trail.Kind.DRAG,
                        trail.kind() == Finding.Trail.Kind.CHALK ? new Aim.Tunnel() : new Aim.Ground(trail.place())));
    }

    @Override
    public Role role(Thing thing, Casebook casebook) {
        Weapons weapons = new Weapons(casebook);
        return weapons.named().contains(thing)
                ? new Role(
                        "weapon",
                        weapons.possible().contains(thing) ? "murder weapon" : "",
                        !weapons.knowsWhoCouldGet(thing))
                : new Role("", "", false);
    }

    @Override
    public ChargeSheet chargeSheet(Casebook casebook) {
        return Charges.sheet(casebook, assets);
    }

    @Override
    public Slots slots(Charge charge) {
        return Charges.slots(charge);
    }

    @Override
    public Optional<Charge> proof(Casebook casebook) {
        return solver.prove(casebook.entries()).map(proof -> Charges.of(proof.accusation()));
    }
}
