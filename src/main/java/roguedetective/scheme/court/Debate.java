package roguedetective.scheme.court;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Argument;
import roguedetective.casefile.Gathering;
import roguedetective.casefile.Knowledge;
import roguedetective.casefile.Lead;
import roguedetective.casefile.Theory;
import roguedetective.content.Phrases;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Entry;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.play.argue.Challenge;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** The argument of a case with a trick. */
record Debate(Casework work) implements Argument {
    @Override
    public Theory theory(Casebook casebook) {
        Scenario scenario = work.scenario();
        List<Theory.Tenet> tenets = new ArrayList<>();
        for (Scenario.Tenet tenet : scenario.theory()) {
            boolean fallen = casebook.fallen().contains(tenets.size() + 1);
            tenets.add(new Theory.Tenet(
                    tenet.text(), Optional.of(tenet.rewritten()).filter(text -> fallen)));
        }
        return new Theory(
                tenets,
                scenario.falsehoods() - casebook.fallen().size(),
                casebook.fallen().isEmpty()
                        ? scenario.suspicion()
                        : work.assets()
                                .phrases("cases/constable")
                                .say(work.hasTurned(casebook) ? "comment.fallen" : "comment.halfway"));
    }

    @Override
    public boolean isDiscredited(Entry entry, Casebook casebook) {
        Claim claim = Evidence.of(entry.fact()).claim();
        return Lists.any(casebook.fallen(), number -> switch (work.assumption(number)) {
            case CLOCK -> claim instanceof Whereabouts.Clocked;
            case PAIR -> claim instanceof Whereabouts.Vouched;
            case ROAD -> claim instanceof Whereabouts.CutOff;
            default -> false;
        });
    }

    @Override
    public Reply challenge(Challenge challenge, Casebook casebook) {
        return new Challenges(work).judge(challenge, casebook);
    }

    @Override
    public Optional<Challenge> openChallenge(Casebook casebook) {
        return new Challenges(work).open(casebook);
    }

    @Override
    public Gathering gathering(PersonId accused, Casebook casebook) {
        Slate slate = work.slate(casebook);
        Phrases words = work.assets().phrases("cases/gathering");
        return new Gathering(
                words.say(
                        "opening",
                        work.turn(),
                        work.slots().and("who", work.brief().village().person(accused))),
                new Gaps(work, slate, casebook, words).against(accused),
                new Objections(work, slate, casebook, words).of(accused),
                slate.uncleared().equals(List.of(accused)));
    }

    @Override
    public Optional<PersonId> culprit(Casebook casebook) {
        List<PersonId> left = work.slate(casebook).uncleared();
        return Lists.first(left, only -> left.size() == 1);
    }

    @Override
    public List<Lead> cues(Knowledge known) {
        return new Cues(work, known).open();
    }

    @Override
    public List<Lead> routes(Knowledge known) {
        return new Cues(work, known).distances();
    }
}
