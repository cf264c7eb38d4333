package roguedetective.classic.advice;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import roguedetective.casefile.Charge;
import roguedetective.casefile.ChargeSheet;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.solver.Accusation;
import roguedetective.content.Assets;
import roguedetective.content.Node;
import roguedetective.content.Slots;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;

/** A classic charge names a weapon and then a motive. This lays out the sheet, and goes between it and the court's terms. */
public final class Charges {
    /** For a detective who has a suspect but not the rest. */
    private static final String UNKNOWN_WEAPON = "unknown weapon";

    private static final String UNKNOWN_MOTIVE = "unknown motive";

    private Charges() {}

    static ChargeSheet sheet(Casebook casebook, Assets assets) {
        return new ChargeSheet(
                List.of(
                        new ChargeSheet.Blank(
                                "weapon", List.of("with", "using"), "the ", weapons(new Weapons(casebook))),
                        new ChargeSheet.Blank(
                                "motive", List.of("for", "because", "over"), "", motives(casebook, assets))),
                Accusation.MAX_CITED);
    }

    private static List<ChargeSheet.Answer> weapons(Weapons weapons) {
        List<Thing> possible = weapons.possible();
        List<ChargeSheet.Answer> answers = Lists.map(
                weapons.named(),
                thing -> new ChargeSheet.Answer(thing.name(), List.of(), "", possible.contains(thing) ? "murder" : ""));
        answers.add(new ChargeSheet.Answer(UNKNOWN_WEAPON, List.of(), "", ""));
        return answers;
    }

    private static List<ChargeSheet.Answer> motives(Casebook casebook, Assets assets) {
        List<Noted<Background.Motive>> known = Noted.among(casebook.entries(), Background.Motive.class);
        List<ChargeSheet.Answer> answers = new ArrayList<>();
        for (String name :
                new LinkedHashSet<>(Lists.map(known, motive -> motive.fact().name()))) {
            List<Noted<Background.Motive>> held =
                    Lists.where(known, motive -> motive.fact().name().equals(name));
            // The table's own id for a motive is often the other word for it: debt for loan, will for inheritance.
            Optional<Node> row = Lists.first(
                    assets.file("motives").items(), each -> each.text("name").equals(name) && each.has("id"));
            answers.add(new ChargeSheet.Answer(
                    name,
                    Lists.map(held, motive -> motive.fact().who()),
                    "motive " + row.map(each -> each.text("id")).orElse(""),
                    String.join(" ", Lists.map(held, motive -> motive.entry().note()))));
        }
        answers.add(new ChargeSheet.Answer(UNKNOWN_MOTIVE, List.of(), "", ""));
        return answers;
    }

    static Slots slots(Charge charge) {
        return Slots.of("thing", weapon(charge)).and("motive", motive(charge));
    }

    static Charge of(Accusation accusation) {
        return new Charge(
                accusation.accused(),
                List.of(accusation.weapon().name(), accusation.motive()),
                Lists.map(accusation.cited(), Entry::number));
    }

    public static Accusation accusation(Charge charge, Casebook casebook) {
        return new Accusation(
                charge.who(),
                weapon(charge),
                motive(charge),
                Lists.map(
                        new TreeSet<>(charge.cited()),
                        number -> casebook.entry(number).orElseThrow()));
    }

    private static Thing weapon(Charge charge) {
        return new Thing(charge.answers().get(0));
    }

    private static String motive(Charge charge) {
        return charge.answers().get(1);
    }
}
