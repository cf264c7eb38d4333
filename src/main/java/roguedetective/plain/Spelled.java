package roguedetective.plain;

import java.util.List;
import roguedetective.casefile.Charge;
import roguedetective.casefile.ChargeSheet;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.action.Accuse;
import roguedetective.play.action.GiveUp;
import roguedetective.play.action.PickUp;
import roguedetective.play.action.Use;
import roguedetective.play.action.Wait;
import roguedetective.play.argue.Challenge;
import roguedetective.play.argue.Fill;
import roguedetective.play.argue.Gather;
import roguedetective.play.argue.Rebut;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Sleuthing;
import roguedetective.play.known.View;
import roguedetective.play.talk.Ask;
import roguedetective.play.talk.Show;
import roguedetective.play.values.GameTime;
import roguedetective.play.world.Action;
import roguedetective.village.Village;

/** Writes an errand as the line that would order it. */
public final class Spelled {
    private Spelled() {}

    /** For the errands that the bot runs. */
    public static String line(Errand errand, View view) {
        Village village = view.village();
        if (errand instanceof Errand.Call call && call.action() instanceof Ask ask) {
            return "ask " + village.person(ask.who()).name() + " about "
                    + String.join(
                            ", ",
                            Lists.map(
                                    ask.topics(),
                                    topic -> topic instanceof Topic.General
                                            ? topic.key()
                                            : topic instanceof Topic.What what
                                                    ? what.thing().name()
                                                    : topic.inSentence(village, view.evening())));
        }
        if (errand instanceof Errand.Call call && call.action() instanceof Show show) {
            return "show " + show.entry() + " to " + village.person(show.who()).name();
        }
        if (errand instanceof Sleuthing.Inspect look) {
            return "examine " + look.thing().name();
        }
        if (errand instanceof Errand.Go go) {
            return "go " + village.place(go.place()).name();
        }
        if (errand instanceof Errand.Reach reach && reach.then() instanceof PickUp) {
            return "take bicycle";
        }
        if (errand instanceof Sleuthing.Trace trace) {
            return "follow " + trace.trail();
        }
        if (errand instanceof Sleuthing.Stand stand) {
            return "stand " + village.place(stand.place()).form("at");
        }
        if (errand instanceof Sleuthing.Pace route) {
            return "pace " + village.place(route.one()).name() + " to "
                    + village.place(route.other()).name();
        }
        if (errand instanceof Errand.Comb comb) {
            return "search " + village.place(comb.place()).name();
        }
        if (errand instanceof Errand.Do now) {
            return line(now.action(), view);
        }
        return errand instanceof Errand.CombTunnel
                ? "search the tunnel"
                : errand instanceof Errand.ViewBody
                        ? "examine the body"
                        : errand instanceof Errand.Fight ? "chase" : unspellable(errand);
    }

    private static String line(Action action, View view) {
        if (action instanceof Accuse accuse) {
            return line(accuse.charge(), view);
        }
        if (action instanceof Challenge challenge) {
            return "challenge " + challenge.assumption() + " citing " + numbers(challenge.cited());
        }
        if (action instanceof Gather gather) {
            return "accuse " + view.village().person(gather.who()).name();
        }
        if (action instanceof Fill fill) {
            return "answer " + (fill.choice() + 1);
        }
        if (action instanceof Rebut rebut) {
            return rebut.cited().isEmpty() ? "pass" : "cite " + numbers(rebut.cited());
        }
        return action instanceof Wait wait
                ? "wait " + wait.ticks() / GameTime.MINUTE
                : action instanceof Use use
                        ? "use " + use.item().name()
                        : action instanceof GiveUp ? "give up" : unspellable(action);
    }

    private static String line(Charge charge, View view) {
        StringBuilder line = new StringBuilder(
                "accuse " + view.village().person(charge.who()).name());
        List<ChargeSheet.Blank> blanks =
                view.handbook().chargeSheet(view.casebook()).blanks();
        for (int i = 0; i < blanks.size(); i++) {
            line.append(" " + blanks.get(i).prepositions().get(0) + " "
                    + blanks.get(i).article() + charge.answers().get(i));
        }
        return line + " citing " + numbers(charge.cited());
    }

    private static String numbers(List<Integer> cited) {
        return String.join(" ", Lists.map(cited, String::valueOf));
    }

    private static String unspellable(Object order) {
        throw new IllegalArgumentException("no command for " + order);
    }
}
