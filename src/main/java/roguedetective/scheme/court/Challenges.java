package roguedetective.scheme.court;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roguedetective.casefile.Argument;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Moment;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Supposed;

/** Judges a challenge by the entries cited, the common knowledge and that one assumption, and by nothing else. */
record Challenges(Casework work) {
    Argument.Reply judge(Argument.Challenge challenge, Casebook casebook) {
        Assumption assumption = work.assumption(challenge.assumption());
        List<Cited<?>> all = Cited.all(casebook.entries());
        List<Cited<?>> heard = Lists.where(
                all, entry -> work.isGiven(entry) || challenge.cited().contains(entry.number()));
        Slate slate = work.reasoner().reason(heard, Supposed.only(assumption));
        Phrases dunn = work.assets().phrases("cases/constable");
        if (slate.absurdity().isPresent()) {
            String rewritten =
                    work.scenario().theory().get(challenge.assumption() - 1).rewritten();
            return new Argument.Reply(
                    true,
                    false,
                    List.of(
                            work.explainer(casebook).oddity(slate),
                            dunn.say("upheld", work.turn() + casebook.fallen().size(), work.slots()),
                            dunn.say(
                                    "rewritten",
                                    work.turn() + casebook.fallen().size(),
                                    work.slots().and("text", rewritten))));
        }
        List<Claim> cited =
                Lists.map(challenge.cited(), number -> all.get(number - 1).claim());
        Optional<Claim> leaving =
                Lists.first(cited, claim -> claim instanceof Traces.Leaving left && left.doubted() == assumption);
        Slots slots = work.slots();
        leaving.ifPresent(claim -> slots.and("thing", claim.things().get(0)));
        String key = leaving.isPresent() && cited.size() == 1
                ? "refuse.leaving"
                : touchesAnother(heard, casebook) ? "refuse.other" : excuse(assumption, cited, dunn);
        List<String> said = new ArrayList<>(List.of(dunn.say(key, slots)));
        timeLeft(slate, heard).ifPresent(when -> said.add(dunn.say("refuse.time", slots.and("when", when))));
        return new Argument.Reply(false, leaving.isPresent(), List.of('"' + String.join(" ", said) + '"'));
    }

    /** When the death can still have been, if the entries cited have narrowed it. That is the gap in the argument. */
    private Optional<String> timeLeft(Slate slate, List<Cited<?>> heard) {
        List<Derived<Conclusion.Bound>> ends = Stream.of(Conclusion.Limit.DIED_FROM, Conclusion.Limit.DEAD_BY)
                .flatMap(limit -> slate.bound(limit).stream())
                .toList();
        Set<Integer> under = Derived.entriesUnder(List.copyOf(ends));
        boolean narrowed = Lists.any(heard, entry -> under.contains(entry.number()) && !work.isGiven(entry));
        return narrowed && ends.size() == 2
                ? Optional.of(work.brief()
                        .evening()
                        .words(new Span(
                                ends.get(0).conclusion().quarter(),
                                ends.get(1).conclusion().quarter())))
                : Optional.empty();
    }

    private boolean touchesAnother(List<Cited<?>> heard, Casebook casebook) {
        return Lists.any(
                standing(casebook),
                number -> work.reasoner()
                        .reason(heard, Supposed.only(work.assumption(number)))
                        .absurdity()
                        .isPresent());
    }

    /** The innocent explanation that the entries leave open. If they are two halves of something, it is simply innocent. */
    private static String excuse(Assumption assumption, List<Claim> cited, Phrases dunn) {
        String general = "refuse." + English.key(assumption);
        List<Claim> weighty = Lists.where(cited, claim -> !(claim instanceof Traces.Leaving));
        List<String> particular = Lists.where(Lists.map(weighty, claim -> general + "." + claim.key()), dunn::has);
        if (Lists.any(
                cited,
                claim -> claim instanceof Claim.Momentary timed
                        && timed.moment() instanceof Moment.As as
                        && !Lists.any(
                                cited,
                                other -> other instanceof Timing.Happened dating
                                        && dating.event().equals(as.event())))) {
            return "refuse.untimed";
        }
        return particular.size() == 1 && weighty.size() == 1
                ? particular.get(0)
                : Lists.first(
                                Lists.map(cited, claim -> "refuse." + claim.key()),
                                key -> !key.equals("refuse.leaving") && dunn.has(key))
                        .orElse(general);
    }

    Optional<Argument.Challenge> open(Casebook casebook) {
        List<Cited<?>> all = Cited.all(casebook.entries());
        for (int number : work.hasTurned(casebook) ? List.<Integer>of() : standing(casebook)) {
            Optional<List<Cited<?>>> oddity = Lists.first(
                    work.reasoner().oddities(all, work::isGiven, work.assumption(number)),
                    odd -> odd.size() <= Argument.MOST_CITED);
            if (oddity.isPresent()) {
                return Optional.of(new Argument.Challenge(number, Lists.map(oddity.get(), Cited::number)));
            }
        }
        return Optional.empty();
    }

    private List<Integer> standing(Casebook casebook) {
        return IntStream.rangeClosed(1, work.scenario().theory().size())
                .filter(number -> !casebook.fallen().contains(number))
                .boxed()
                .toList();
    }
}
