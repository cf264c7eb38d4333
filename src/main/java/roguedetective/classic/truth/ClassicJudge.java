package roguedetective.classic.truth;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Chapter;
import roguedetective.casefile.Charge;
import roguedetective.casefile.Hearing;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Judge;
import roguedetective.classic.advice.Charges;
import roguedetective.classic.advice.Weapons;
import roguedetective.classic.fact.Bearing;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;
import roguedetective.content.Assets;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Matter;
import roguedetective.grid.Lists;
import roguedetective.village.Person;

/** Answers for a classic case while it is played. */
public record ClassicJudge(Mystery mystery, Assets assets) implements Judge {
    @Override
    public Reaction react(Person person, Entry shown, boolean broken, Casebook casebook) {
        ClassicFact fact = ClassicFact.of(shown.fact());
        if (!broken
                && Lists.any(
                        mystery.lies(),
                        lie -> lie.witness().equals(person.id()) && lie.isRefutedBy(fact, mystery.village()))) {
            return Reaction.GIVES_WAY;
        }
        if (fact.bearing() == Bearing.MOTIVE && fact.about().contains(person.id())) {
            return Reaction.OWNS_IT;
        }
        return fact.describes(person) ? Reaction.MANY_FIT : Reaction.UNMOVED;
    }

    @Override
    public Hearing hear(Charge charge, Casebook casebook) {
        return mystery.court(assets).hear(Charges.accusation(charge, casebook));
    }

    /** The weapon, if it is still to be found and the killer has somewhere else for it. The fresh trail begins where it lies. */
    @Override
    public Optional<Tampering> tampering(Casebook casebook) {
        if (!mystery.rank().isAtLeast(Rank.SERGEANT) || new Weapons(casebook).isFound()) {
            return Optional.empty();
        }
        return Lists.first(
                        mystery.clues(),
                        clue -> clue.fact().matter() == Matter.TRAIL
                                && !clue.source().isCertain())
                .flatMap(trail -> trail.source().spot(true))
                .map(at -> new Tampering(at, "omen.weapon"));
    }

    @Override
    public boolean isTakenByTampering(Clue clue) {
        return clue.source().isCertain() && ClassicFact.of(clue.fact()).bearing() == Bearing.WEAPON_USED;
    }

    @Override
    public List<String> body() {
        return Lists.map(
                Noted.facts(mystery.everyEntry(), Finding.CauseOfDeath.class),
                cause -> assets.phrases("findings")
                        .say(
                                "body." + cause.way(),
                                mystery.seed().hashCode(),
                                Slots.of("victim", mystery.village().victim())));
    }

    @Override
    public List<Chapter> chapters(Casebook casebook, boolean tampered) {
        return new Retelling(mystery, casebook, tampered, assets).chapters();
    }
}
