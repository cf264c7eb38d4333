package roguedetective.plain;

import roguedetective.grid.Lists;
import roguedetective.play.Accuse;
import roguedetective.play.Action;
import roguedetective.play.Ask;
import roguedetective.play.Clock;
import roguedetective.play.Errand;
import roguedetective.play.GiveUp;
import roguedetective.play.Show;
import roguedetective.play.Topic;
import roguedetective.play.Use;
import roguedetective.play.Wait;
import roguedetective.village.Village;

/** Writes an errand as the line that would order it. */
public final class Spelled {
    private Spelled() {}

    /** For the errands that the bot runs. */
    public static String line(Errand errand, Village village) {
        if (errand instanceof Errand.Call call && call.action() instanceof Ask ask) {
            return "ask " + village.person(ask.who()).name() + " about "
                    + String.join(
                            ", ",
                            Lists.map(
                                    ask.topics(),
                                    topic -> topic instanceof Topic.What what
                                            ? what.thing().name()
                                            : topic.key()));
        }
        if (errand instanceof Errand.Call call && call.action() instanceof Show show) {
            return "show " + show.entry() + " to " + village.person(show.who()).name();
        }
        if (errand instanceof Errand.Comb comb) {
            return "search " + village.place(comb.place()).name();
        }
        if (errand instanceof Errand.Do now) {
            return line(now.action(), village);
        }
        return errand instanceof Errand.CombTunnel
                ? "search the tunnel"
                : errand instanceof Errand.ViewBody
                        ? "examine the body"
                        : errand instanceof Errand.Fight ? "chase" : unspellable(errand);
    }

    private static String line(Action action, Village village) {
        if (action instanceof Accuse charge) {
            return "accuse " + village.person(charge.who()).name() + " with the "
                    + charge.weapon().name() + " for " + charge.motive() + " citing "
                    + String.join(" ", Lists.map(charge.cited(), String::valueOf));
        }
        return action instanceof Wait wait
                ? "wait " + wait.ticks() / Clock.MINUTE
                : action instanceof Use use
                        ? "use " + use.item().name()
                        : action instanceof GiveUp ? "give up" : unspellable(action);
    }

    private static String unspellable(Object order) {
        throw new IllegalArgumentException("no command for " + order);
    }
}
