package roguedetective.reasoning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Moment;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Tidings;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.reasoning.rule.CommonSense;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;
import roguedetective.village.Vistas;

class WhoWasThereTest {
    private static final PersonId ANN = new PersonId(0);
    private static final PersonId BOB = new PersonId(1);
    private static final PersonId CAT = new PersonId(2);
    private static final PersonId VICTIM = new PersonId(3);
    private static final PlaceId POND = new PlaceId(0);
    private static final PlaceId INN = new PlaceId(1);
    private static final Reasoner REASONER = CommonSense.about(
            List.of(ANN, BOB, CAT),
            VICTIM,
            new Evening(18, 20),
            List.of(Assumption.UNMOVED, Assumption.PRESENT, Assumption.MEANT));

    /** The body lay at the pond, and the death was from quarter 4 to quarter 6. */
    private static Slate given(List<Assumption> held, Evidence... more) {
        List<Cited<?>> entries = new ArrayList<>();
        Claim.both(
                        List.of(
                                found(new Traces.Body(POND, Means.BLOW, new Thing("mallet"))),
                                found(new Timing.Doctor(new Span(4, 6)))),
                        List.of(more))
                .forEach(evidence -> entries.add(Cited.of(entries.size() + 1, evidence)));
        return REASONER.reason(entries, Supposed.all(held, List.of()));
    }

    private static Slate given(Evidence... more) {
        return given(List.of(Assumption.UNMOVED, Assumption.PRESENT), more);
    }

    private static Evidence found(Claim claim) {
        return new Evidence(Optional.empty(), claim);
    }

    private static Evidence count(int count, int from, int to) {
        return found(new Whereabouts.Callers(new Thing("gate"), POND, new Span(from, to), count, false));
    }

    private static Evidence owns(PersonId who, PlaceId place, int from, int to) {
        return new Evidence(Optional.of(who), new Whereabouts.Admission(new Thing("buns"), place, new Span(from, to)));
    }

    @Test
    void whoeverHadNotHeardWhatTheWarningQuotesIsClearedOnceTheNewsIsKnown() {
        Thing letter = new Thing("letter");
        Evidence warning = found(new Tidings.Warning(new Thing("warning"), letter));
        Evidence news = found(new Tidings.News(letter));
        Evidence annDidNot = found(new Tidings.Inkling(ANN, letter, false));
        Evidence bobDid = found(new Tidings.Inkling(BOB, letter, true));
        assertThat(given(warning, news, annDidNot, bobDid).uncleared()).containsExactly(BOB, CAT);
        assertThat(given(news, annDidNot).uncleared()).contains(ANN);
        assertThat(given(warning, annDidNot).uncleared()).contains(ANN);
    }

    @Test
    void ifTheVictimAndOneOtherMakeUpTheCountNobodyElseDidIt() {
        assertThat(given(count(2, 3, 7), owns(ANN, POND, 3, 3)).uncleared()).containsExactly(ANN);
    }

    @Test
    void aWalkClearsSomeoneOnlyOnceItIsPacedAndIfItIsLongEnough() {
        Evidence seen = owns(BOB, INN, 5, 5);
        assertThat(given(seen).uncleared()).contains(BOB);
        assertThat(given(seen, found(Fieldnotes.Paced.between(INN, POND, 20))).uncleared())
                .contains(BOB);
        assertThat(given(seen, found(Fieldnotes.Paced.between(INN, POND, 25))).uncleared())
                .containsExactly(ANN, CAT);
    }

    @Test
    void toHaveSeenNobodyCountsOnlyIfThePlaceWasInViewAndLit() {
        for (Vistas.Outlook outlook : Vistas.Outlook.values()) {
            Evidence watched = new Evidence(Optional.of(CAT), new Fieldnotes.Watched(INN, POND, new Moment.At(5)));
            List<PersonId> left = given(
                            owns(BOB, INN, 4, 4),
                            owns(BOB, INN, 6, 6),
                            watched,
                            found(new Fieldnotes.InView(INN, POND, outlook)))
                    .uncleared();
            assertThat(left.contains(BOB)).as("%s", outlook).isEqualTo(outlook != Vistas.Outlook.LAMPLIT);
        }
    }

    @Test
    void anAttackersDescriptionClearsThoseItDoesNotFit() {
        assertThat(given(found(new Fieldnotes.Described(Trait.TALL, List.of(ANN, CAT))))
                        .uncleared())
                .containsExactly(ANN, CAT);
    }

    @Test
    void aCallerWithNoNameMayBeAnyone() {
        assertThat(given(count(3, 3, 7), owns(ANN, POND, 3, 3)).uncleared()).containsExactly(ANN, BOB, CAT);
    }

    @Test
    void aVisitOutsideTheCountMakesUpNoPartOfIt() {
        assertThat(given(count(2, 4, 7), owns(ANN, POND, 3, 3)).uncleared()).containsExactly(ANN, BOB, CAT);
    }

    @Test
    void ifTheLivingMakeUpTheCountTheVictimDiedSomewhereElse() {
        assertThat(given(List.of(Assumption.UNMOVED), count(1, 3, 7), owns(ANN, POND, 3, 3))
                        .absurdity())
                .isPresent();
        assertThat(given(List.of(Assumption.UNMOVED), count(2, 3, 7), owns(ANN, POND, 3, 3))
                        .absurdity())
                .isEmpty();
    }

    @Test
    void whatALiarHasOwnedToIsAnAlibiAndAnUnbrokenStoryIsNot() {
        Evidence story = new Evidence(
                Optional.of(CAT), new Whereabouts.Story(List.of(new Whereabouts.Leg(INN, new Span(0, 19)))));
        assertThat(given(owns(BOB, INN, 4, 6), story).uncleared()).containsExactly(ANN, CAT);
    }

    @Test
    void aThingLaidInWaitNeedsNoEntryToSayThatItWasLaidLastEvening() {
        Thing tar = new Thing("tar");
        assertThat(given(
                                List.of(Assumption.UNMOVED),
                                found(new Traces.Soils(tar, POND)),
                                found(new Traces.Marked(tar, new Moment.At(10), List.of(ANN, CAT), List.of(BOB))))
                        .uncleared())
                .containsExactly(ANN, CAT);
    }

    @Test
    void whoeverWasThereWhenThePlanWasChangedWouldNotHaveKilledTheWrongPerson() {
        Cited<?> swap = Cited.of(1, found(new Ways.Swap(ANN, new Thing("sluice"), POND, INN, 2)));
        List<Supposed> mistaken = List.of(new Supposed(Assumption.MEANT, false));
        List<Cited<?>> there = List.of(swap, Cited.of(2, owns(BOB, INN, 1, 2)));
        assertThat(REASONER.reason(there, mistaken).uncleared()).containsExactly(CAT);
        assertThat(REASONER.reason(there, List.of(new Supposed(Assumption.MEANT, true)))
                        .uncleared())
                .contains(BOB);
        for (Evidence elsewhere : List.of(owns(BOB, INN, 3, 3), owns(BOB, POND, 2, 2))) {
            assertThat(REASONER.reason(List.of(swap, Cited.of(2, elsewhere)), mistaken)
                            .uncleared())
                    .containsExactly(BOB, CAT);
        }
    }

    @Test
    void whoeverMovedTheBodyWasWhereItLay() {
        Thing tar = new Thing("tar");
        List<Cited<?>> entries = List.of(
                Cited.of(1, found(new Traces.Body(POND, Means.BLOW, new Thing("mallet")))),
                Cited.of(2, found(new Timing.Doctor(new Span(4, 6)))),
                Cited.of(3, found(new Traces.Soils(tar, POND))),
                Cited.of(4, found(new Traces.Marked(tar, new Moment.Morning(), List.of(ANN, CAT), List.of(BOB)))));
        Slate slate = REASONER.reason(entries, List.of(new Supposed(Assumption.UNMOVED, false)));
        assertThat(slate.uncleared()).containsExactly(ANN, CAT);
        assertThat(Lists.map(Link.of(ANN, slate), Link::kind)).containsExactly(Link.Kind.TRODDEN);
    }

    @Test
    void aSuspectsOwnWordsTieThemToThePlaceOnlyAtTheTime() {
        for (int quarter : List.of(1, 5)) {
            Slate slate = given(
                    new Evidence(
                            Optional.of(ANN),
                            new Whereabouts.Story(List.of(new Whereabouts.Leg(POND, Span.at(quarter))))),
                    new Evidence(
                            Optional.of(BOB),
                            new Upset.Eyed(new Thing("staple"), POND, new Moment.At(quarter), false, Optional.empty())),
                    new Evidence(
                            Optional.of(CAT),
                            new Whereabouts.Story(List.of(new Whereabouts.Leg(INN, Span.at(quarter))))));
            assertThat(Lists.where(
                            slate.suspects(),
                            who -> Lists.any(Link.of(who, slate), link -> link.kind() == Link.Kind.TOLD)))
                    .isEqualTo(quarter == 5 ? List.of(ANN, BOB) : List.of());
        }
    }

    @Test
    void aSightingAtThePlaceAndTimeTiesBothTheWitnessAndTheSeen() {
        Slate then = given(new Evidence(Optional.of(ANN), new Whereabouts.Seen(List.of(BOB), POND, Span.at(5))));
        assertThat(Lists.map(Link.of(ANN, then), Link::kind)).containsOnly(Link.Kind.TOLD);
        assertThat(Lists.map(Link.of(BOB, then), Link::kind)).containsOnly(Link.Kind.SEEN);
        assertThat(Link.of(CAT, then)).isEmpty();
        Slate earlier = given(new Evidence(Optional.of(ANN), new Whereabouts.Seen(List.of(BOB), POND, Span.at(1))));
        assertThat(Link.of(ANN, earlier)).isEmpty();
    }

    @Test
    void dirtNoticedBeforeTheMurderTiesNobodyToIt() {
        Thing tar = new Thing("tar");
        for (int quarter : List.of(2, 8)) {
            Slate slate = given(
                    found(new Traces.Soils(tar, POND)),
                    found(new Traces.Marked(tar, new Moment.At(quarter), List.of(ANN), List.of())));
            assertThat(Link.of(ANN, slate).isEmpty()).isEqualTo(quarter == 2);
        }
    }

    @Test
    void aSoundThatTwoShareNamesOneOnceTheOtherIsPlaced() {
        Thing boot = new Thing("boot");
        Evidence heard = found(new Whereabouts.Passer(boot, INN, new Moment.At(5)));
        Evidence shared = found(new Ways.Had(boot, List.of(ANN, BOB)));
        Conclusion ann = new Conclusion.Present(ANN, INN, Span.at(5));
        assertThat(given(heard, shared, owns(BOB, POND, 5, 5)).has(ann)).isTrue();
        assertThat(given(heard, shared).has(ann)).isFalse();
        assertThat(given(heard, shared, owns(BOB, POND, 4, 4)).has(ann)).isFalse();
        assertThat(given(heard, shared, owns(BOB, INN, 5, 5)).has(ann)).isFalse();
    }

    @Test
    void aCountThatBearsOutAPairUndoesThemOnceSomeoneElseOwnsToComing() {
        Evidence pair = new Evidence(Optional.of(ANN), new Whereabouts.Vouched(BOB, POND, new Span(10, 12)));
        List<Assumption> held = List.of(Assumption.PAIR);
        assertThat(given(held, pair, count(2, 8, 14)).absurdity()).isEmpty();
        assertThat(given(held, pair, count(2, 8, 14), owns(CAT, POND, 9, 9)).absurdity())
                .isPresent();
        assertThat(given(held, pair, count(3, 8, 14), owns(CAT, POND, 9, 9)).absurdity())
                .isEmpty();
    }

    @Test
    void anAlibiThatLastsUntilAFalseSignOfLifeIsEnough() {
        List<Cited<?>> entries = List.of(
                Cited.of(1, found(new Traces.Body(POND, Means.BLOW, new Thing("mallet")))),
                Cited.of(2, found(new Timing.Doctor(new Span(4, 9)))),
                Cited.of(3, found(new Whereabouts.Glimpse(Part.SIGN, VICTIM, new Thing("ulster"), INN, Span.at(7)))),
                Cited.of(4, owns(ANN, INN, 4, 6)),
                Cited.of(5, owns(BOB, INN, 4, 5)));
        List<Assumption> theory = List.of(Assumption.ALIVE, Assumption.UNMOVED, Assumption.PRESENT);
        assertThat(REASONER.reason(entries, Supposed.all(theory, List.of(Assumption.ALIVE)))
                        .uncleared())
                .containsExactly(BOB, CAT);
    }
}
