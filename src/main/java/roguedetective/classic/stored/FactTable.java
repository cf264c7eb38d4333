package roguedetective.classic.stored;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import roguedetective.casefile.stored.StoredSpan;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Testimony;
import roguedetective.evidence.Fact;

/** The stored form of each kind of fact. */
final class FactTable {
    private static final Map<Class<?>, Function<Fact, StoredFact>> KINDS = Map.ofEntries(
            kind(Background.Motive.class, fact -> new StoredFact.Motive(fact.who(), fact.name())),
            kind(Background.Access.class, fact -> new StoredFact.Access(fact.thing(), fact.place(), fact.about())),
            kind(Background.Attachment.class, fact -> new StoredFact.Attachment(fact.one(), fact.other())),
            kind(Finding.Body.class, fact -> new StoredFact.Body(fact.finder(), fact.place())),
            kind(Finding.TimeOfDeath.class, fact -> new StoredFact.TimeOfDeath(StoredSpan.of(fact.span()))),
            kind(Finding.CauseOfDeath.class, fact -> new StoredFact.CauseOfDeath(fact.way())),
            kind(Finding.Trace.class, fact -> new StoredFact.Trace(fact.trait(), fact.object())),
            kind(Finding.StoppedWatch.class, fact -> new StoredFact.StoppedWatch(fact.quarter())),
            kind(Finding.Examined.class, fact -> new StoredFact.Examined(fact.thing(), fact.staged())),
            kind(Finding.BodyMoved.class, fact -> new StoredFact.BodyMoved()),
            kind(Finding.Struggle.class, fact -> new StoredFact.Struggle(fact.place())),
            kind(Finding.Trail.class, fact -> new StoredFact.Trail(fact.kind(), fact.place())),
            kind(Finding.Tunnel.class, fact -> new StoredFact.Tunnel(fact.places())),
            kind(Finding.Dropped.class, fact -> new StoredFact.Dropped(fact.owner(), fact.thing(), fact.place())),
            kind(
                    Finding.WeaponFound.class,
                    fact -> new StoredFact.WeaponFound(fact.thing(), fact.place(), fact.used(), fact.below())),
            kind(Finding.Missing.class, fact -> new StoredFact.Missing(fact.thing(), fact.place())),
            kind(Testimony.Story.class, fact -> new StoredFact.Story(fact.witness(), fact.path(), fact.revised())),
            kind(
                    Testimony.Sighting.class,
                    fact -> new StoredFact.Sighting(
                            fact.witness(), fact.about(), fact.place(), StoredSpan.of(fact.span()), fact.together())),
            kind(
                    Testimony.SeenAlive.class,
                    fact -> new StoredFact.SeenAlive(
                            fact.witness(), fact.victim(), fact.place(), StoredSpan.of(fact.span()))),
            kind(
                    Testimony.Glimpse.class,
                    fact -> new StoredFact.Glimpse(
                            fact.witness(), fact.traits(), fact.place(), StoredSpan.of(fact.span()))),
            kind(
                    Testimony.NobodyElse.class,
                    fact -> new StoredFact.NobodyElse(
                            fact.witness(), fact.about(), fact.place(), StoredSpan.of(fact.span()))),
            kind(
                    Testimony.Absence.class,
                    fact -> new StoredFact.Absence(
                            fact.witness(), fact.who(), fact.place(), StoredSpan.of(fact.span()))),
            kind(
                    Testimony.DoorWatched.class,
                    fact -> new StoredFact.DoorWatched(fact.witness(), fact.place(), StoredSpan.of(fact.span()))),
            kind(
                    Testimony.Noise.class,
                    fact -> new StoredFact.Noise(
                            fact.witness(), fact.sound(), fact.place(), StoredSpan.of(fact.span()))),
            kind(
                    Testimony.Admission.class,
                    fact -> new StoredFact.Admission(fact.witness(), fact.secret(), fact.partners())),
            kind(Testimony.Retraction.class, fact -> new StoredFact.Retraction(fact.witness(), fact.who())));

    private FactTable() {}

    static StoredFact stored(Fact fact) {
        return Objects.requireNonNull(KINDS.get(fact.getClass()), fact.key()).apply(fact);
    }

    private static <F extends ClassicFact> Map.Entry<Class<?>, Function<Fact, StoredFact>> kind(
            Class<F> kind, Function<F, StoredFact> store) {
        return Map.entry(kind, fact -> store.apply(kind.cast(fact)));
    }
}
