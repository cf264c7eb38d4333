package roguedetective.scheme.court;

import java.util.List;
import roguedetective.casefile.Brief;
import roguedetective.content.Assets;
import roguedetective.content.Named;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Terms;
import roguedetective.evidence.claim.Assumption;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Flaw;
import roguedetective.reasoning.Reasoner;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Supposed;
import roguedetective.reasoning.rule.CommonSense;
import roguedetective.village.PersonId;

/** The reasoner as the court runs it: on a casebook, trusting no assumption until all the false ones have fallen. */
public record Casework(Brief brief, Scenario scenario, Reasoner reasoner, Assets assets) {
    public Casework(Brief brief, Scenario scenario, Assets assets) {
        this(brief, scenario, CommonSense.about(brief.village(), brief.evening(), scenario.assumptions()), assets);
    }

    public boolean isGiven(Cited<?> entry) {
        return entry.number() <= scenario.given();
    }

    /** An assumption by its number. */
    public Assumption assumption(int number) {
        return scenario.theory().get(number - 1).kind();
    }

    public boolean hasTurned(Casebook casebook) {
        return casebook.fallen().size() >= scenario.falsehoods();
    }

    public List<Supposed> supposed(Casebook casebook) {
        List<Supposed> all = Supposed.all(scenario.assumptions(), Lists.map(casebook.fallen(), this::assumption));
        return hasTurned(casebook) ? all : Lists.where(all, each -> !each.holds());
    }

    public Slate slate(Casebook casebook) {
        return reasoner.reason(Cited.all(casebook.entries()), supposed(casebook));
    }

    public List<Flaw> flaws(Casebook casebook) {
        return Flaw.on(slate(casebook));
    }

    public Explainer explainer(Casebook casebook) {
        return new Explainer(
                brief, assets, number -> casebook.entry(number).orElseThrow().note());
    }

    /** A person as the casebook calls them. */
    public Named named(PersonId who) {
        return Terms.brief(brief.village(), brief.evening(), assets).person(who);
    }

    /** The same for the same case, and seldom for the next. */
    public int turn() {
        return Dice.of(brief.seed()).below(1 << 20);
    }

    public Slots slots() {
        return Slots.of("victim", named(brief.village().victim().id()));
    }
}
