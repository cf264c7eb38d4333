package roguedetective.scheme;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import roguedetective.casefile.Chapter;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Ensemble;
import roguedetective.casefile.truth.Judge;
import roguedetective.casefile.truth.Source;
import roguedetective.casefile.truth.Stage;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Matter;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Flaw;
import roguedetective.reasoning.Slate;
import roguedetective.scheme.court.Casework;
import roguedetective.scheme.court.TrickHandbook;
import roguedetective.scheme.stored.TrickCase;
import roguedetective.village.Person;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;
import roguedetective.village.Vistas;

/** Answers for a case with a trick while it is played. */
record TrickJudge(TrickCase dealt, Casework work) implements Judge {
    @Override
    public Reaction react(Person person, Entry shown, boolean broken, Casebook casebook) {
        return !broken
                        && Lists.any(
                                work.flaws(casebook),
                                flaw -> flaw.liar().equals(person.id())
                                        && flaw.entries().contains(shown.number()))
                ? Reaction.GIVES_WAY
                : Reaction.DISCUSSES;
    }

    @Override
    public Optional<String> unexplained(Person person, Entry shown, Casebook casebook) {
        Slate slate = work.slate(casebook);
        List<Flaw> flaws = Lists.where(
                Flaw.on(slate),
                flaw -> flaw.liar().equals(person.id()) && flaw.entries().contains(shown.number()));
        return Lists.first(
                        slate.noted(Whereabouts.Admission.class),
                        owned -> owned.isBy(person.id())
                                && !flaws.isEmpty()
                                && !Lists.any(flaws, flaw -> flaw.isAnsweredBy(owned.claim())))
                .map(owned -> words().say(
                                "unexplained",
                                work.turn() + shown.number(),
                                work.slots().and("who", work.named(person.id()))))
                .or(() -> outfaced(person, shown, casebook));
    }

    /** Someone whose alibi has fallen is shown something of the place where it had them, or a slip of their own. */
    private Optional<String> outfaced(Person person, Entry shown, Casebook casebook) {
        Claim claim = Evidence.of(shown.fact()).claim();
        boolean slip = person.id().equals(shown.speaker())
                && (claim instanceof Whereabouts.Spotted || claim instanceof Whereabouts.Unnoticed);
        return Lists.first(
                        casebook.entries(),
                        alibi -> alibi.concerns(person.id())
                                && !alibi.fact().key().equals("clocked")
                                && (slip
                                        || !Collections.disjoint(
                                                alibi.fact().places(),
                                                shown.fact().places()))
                                && new TrickHandbook(work)
                                        .argument()
                                        .orElseThrow()
                                        .isDiscredited(alibi, casebook))
                .map(alibi -> words().say(
                                "outfaced",
                                work.turn() + shown.number() + person.id().index(),
                                work.slots().and("who", work.named(person.id()))));
    }

    @Override
    public Optional<Ensemble> ensemble() {
        return Optional.of(dealt.ensemble());
    }

    @Override
    public Optional<Stage> stage() {
        return Optional.of(dealt.stage());
    }

    @Override
    public Optional<Clue> paced(PlaceId one, PlaceId other) {
        Village village = work.brief().village();
        Fieldnotes.Paced route = Fieldnotes.Paced.between(one, other, new Vistas(village).minutesBetween(one, other));
        Slots slots = Slots.of("far", village.place(route.from()))
                .and("place", village.place(route.to()))
                .and("minutes", route.minutes());
        Phrases entries = work.assets().phrases("cases/entries");
        return Optional.of(new Clue(
                new Evidence(Optional.empty(), route),
                new Source.Fieldwork(List.of(), Optional.empty(), false),
                false,
                entries.say("paced", slots),
                entries.say("paced.said", work.turn() + one.index() + other.index(), slots)));
    }

    @Override
    public List<String> confession() {
        return dealt.solution().confession();
    }

    @Override
    public List<String> body() {
        List<String> seen = Lists.map(
                Lists.where(dealt.clues(), clue -> clue.evidence().matter() == Matter.CAUSE_OF_DEATH),
                TrickCase.Written::note);
        // Where there is dirt to look for, the shoes are sure to be thought of.
        if (Lists.any(dealt.clues(), clue -> clue.evidence().claim() instanceof Traces.Soils)
                && !Lists.any(dealt.clues(), clue -> clue.evidence().claim() instanceof Traces.Boots)) {
            seen.add(words().say("shoes.spoilt", work.turn(), work.slots()));
        }
        return seen;
    }

    @Override
    public List<Chapter> chapters(Casebook casebook, boolean tampered) {
        WorkedSolution solution = new WorkedSolution(dealt, work);
        List<String> ends = dealt.solution().secrets().stream()
                .flatMap(end ->
                        casebook.things().containsAll(end.about().stream().toList())
                                ? Stream.of(end.words())
                                : end.preface().map(preface -> preface + " " + end.words()).stream())
                .toList();
        return Stream.of(
                        new Chapter("What happened", dealt.solution().story()),
                        new Chapter(
                                "How it could be known",
                                solution.asFoundIn(casebook).prose()),
                        new Chapter("The loose ends", ends),
                        new Chapter("What you missed", solution.missed(casebook)))
                .filter(chapter -> !chapter.paragraphs().isEmpty())
                .toList();
    }

    private Phrases words() {
        return work.assets().phrases("cases/constable");
    }
}
