package roguedetective.bot;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Argument;
import roguedetective.casefile.Gathering;
import roguedetective.evidence.Casebook;
import roguedetective.play.argue.Challenge;
import roguedetective.play.argue.Fill;
import roguedetective.play.argue.Gather;
import roguedetective.play.argue.Rebut;
import roguedetective.play.known.View;
import roguedetective.play.values.Proceedings;
import roguedetective.play.world.Action;

/** The bot's part in a case with a theory: it challenges what it can, and gathers them all once it can answer anything. */
record Advocate(View view) {
    /** Empty if there is nothing to argue yet. */
    Optional<Action> next() {
        return view.proceedings()
                .map(this::answer)
                .or(() -> view.handbook().argument().flatMap(this::begin));
    }

    private Optional<Action> begin(Argument argument) {
        Casebook casebook = view.casebook();
        return argument.openChallenge(casebook)
                .<Action>map(open -> new Challenge(open.assumption(), open.cited()))
                .or(() -> argument.culprit(casebook)
                        .filter(culprit -> argument.gathering(culprit, casebook).isWinnable())
                        .map(Gather::new));
    }

    private Action answer(Proceedings now) {
        Gathering gathering = view.gathering().orElseThrow();
        return now.gap(gathering)
                .<Action>map(gap -> new Fill(gap.borne().orElse(0)))
                .orElseGet(() -> new Rebut(now.objection(gathering)
                        .flatMap(Gathering.Objection::answer)
                        .orElse(List.of())));
    }
}
