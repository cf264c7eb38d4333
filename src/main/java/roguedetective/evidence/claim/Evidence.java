package roguedetective.evidence.claim;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Chart;
import roguedetective.evidence.Fact;
import roguedetective.evidence.FactId;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** A claim as a fact of the casebook: with whose word it is, or with nobody's if anyone can see it. */
public record Evidence(Optional<PersonId> speaker, Claim claim) implements Fact {
    /** Every fact of a case with a trick is one. */
    public static Evidence of(Fact fact) {
        return Evidence.class.cast(fact);
    }

    @Override
    public String key() {
        return claim.key();
    }

    @Override
    public Matter matter() {
        return claim.matter();
    }

    @Override
    public List<?> particulars() {
        return List.of(claim);
    }

    @Override
    public FactId id() {
        return new FactId(List.of(speaker, claim));
    }

    @Override
    public void chart(Chart chart) {
        claim.chart(speaker, chart);
    }

    @Override
    public List<PersonId> about() {
        return claim.about();
    }

    @Override
    public List<PlaceId> places() {
        return claim.places();
    }

    @Override
    public Optional<PlaceId> vantage() {
        return claim instanceof Fieldnotes.Watched watched ? Optional.of(watched.from()) : Optional.empty();
    }

    @Override
    public Optional<Span> when() {
        return claim.times();
    }

    @Override
    public Optional<Thing> object() {
        return Lists.first(things(), thing -> true);
    }

    @Override
    public List<Thing> things() {
        return claim.things();
    }
}
