package roguedetective.store.format2;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.state.Fieldbook;
import roguedetective.play.state.Intrigues;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Sortie;
import roguedetective.play.values.Tip;
import roguedetective.play.values.Tryst;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** What only a case with fieldwork has. */
public record StoredFieldwork(boolean relaxed, Seen seen, Afoot afoot) {
    public static final StoredFieldwork NOT = of(false, new Fieldbook(), new Intrigues());

    /** The detective's side of it. */
    record Seen(
            List<Thing> spotted,
            List<Pointed> tips,
            List<PlaceId> stoodAt,
            List<PersonId> habitsKnown,
            List<Traced> trails,
            List<Directed> headings,
            boolean crouched) {}

    record Pointed(Tip.Kind kind, Thing thing, PlaceId place) {}

    record Traced(String name, int furthest, boolean lost, boolean finished) {}

    record Directed(PersonId who, PlaceId place, int until) {}

    /** The village's side of it. */
    record Afoot(
            List<Slipping> sorties,
            List<PersonId> baited,
            List<Owed> reckonings,
            Intrigues.Danger danger,
            Optional<Appointment> tryst) {}

    record Slipping(
            PersonId who,
            Sortie.Purpose purpose,
            PlaceId place,
            Point spot,
            Sortie.Phase phase,
            int since,
            int glimpses,
            boolean seen) {}

    record Owed(PersonId who, Intrigues.Reckoning what) {}

    record Appointment(PersonId witness, PlaceId place, int tick, boolean warned) {}

    static StoredFieldwork of(boolean relaxed, Fieldbook book, Intrigues intrigues) {
        return new StoredFieldwork(
                relaxed,
                new Seen(
                        List.copyOf(book.spotted),
                        Lists.map(book.tips, tip -> new Pointed(tip.kind(), tip.thing(), tip.place())),
                        List.copyOf(book.stoodAt),
                        List.copyOf(book.habitsKnown),
                        Lists.map(
                                book.tracings(),
                                each -> new Traced(each.name(), each.furthest(), each.lost(), each.finished())),
                        Lists.map(book.headings(), each -> new Directed(each.who(), each.place(), each.until())),
                        book.isCrouched()),
                new Afoot(
                        Lists.map(
                                intrigues.sorties(),
                                each -> new Slipping(
                                        each.who(),
                                        each.purpose(),
                                        each.place(),
                                        each.spot(),
                                        each.phase(),
                                        each.since(),
                                        each.glimpses(),
                                        each.seen())),
                        List.copyOf(intrigues.baited),
                        Lists.map(intrigues.reckonings.entrySet(), each -> new Owed(each.getKey(), each.getValue())),
                        intrigues.danger(),
                        intrigues
                                .tryst()
                                .map(tryst -> new Appointment(
                                        tryst.witness(),
                                        tryst.place(),
                                        tryst.time().tick(),
                                        tryst.warned()))));
    }

    Fieldbook fieldbook() {
        Fieldbook book = new Fieldbook();
        book.spotted.addAll(seen.spotted);
        seen.tips.forEach(tip -> book.tips.add(new Tip(tip.kind, tip.thing, tip.place)));
        book.stoodAt.addAll(seen.stoodAt);
        book.habitsKnown.addAll(seen.habitsKnown);
        seen.trails.forEach(
                each -> book.trace(new Fieldbook.Tracing(each.name, each.furthest, each.lost, each.finished)));
        seen.headings.forEach(each -> book.direct(new Fieldbook.Heading(each.who, each.place, each.until)));
        book.setCrouched(seen.crouched);
        return book;
    }

    Intrigues intrigues() {
        Intrigues intrigues = new Intrigues();
        afoot.sorties.forEach(each -> intrigues.set(new Sortie(
                each.who, each.purpose, each.place, each.spot, each.phase, each.since, each.glimpses, each.seen)));
        intrigues.baited.addAll(afoot.baited);
        afoot.reckonings.forEach(each -> intrigues.reckonings.put(each.who, each.what));
        intrigues.setDanger(afoot.danger);
        intrigues.setTryst(
                afoot.tryst.map(each -> new Tryst(each.witness, each.place, new GameTime(each.tick), each.warned)));
        return intrigues;
    }
}
