package roguedetective.classic.stored;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.stored.StoredSpan;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Testimony;
import roguedetective.evidence.Thing;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;

/** A fact, as it is stored. */
sealed interface StoredFact {
    ClassicFact fact();

    record Motive(PersonId who, String name) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Background.Motive(who, name);
        }
    }

    record Access(Thing thing, PlaceId place, List<PersonId> about) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Background.Access(thing, place, about);
        }
    }

    record Attachment(PersonId one, PersonId other) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Background.Attachment(one, other);
        }
    }

    record Body(PersonId finder, PlaceId place) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Finding.Body(finder, place);
        }
    }

    record TimeOfDeath(StoredSpan span) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Finding.TimeOfDeath(span.span());
        }
    }

    record CauseOfDeath(String way) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Finding.CauseOfDeath(way);
        }
    }

    record Trace(Trait trait, Optional<Thing> thing) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Finding.Trace(trait, thing.orElse(null));
        }
    }

    record StoppedWatch(int quarter) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Finding.StoppedWatch(quarter);
        }
    }

    record Examined(Thing thing, boolean staged) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Finding.Examined(thing, staged);
        }
    }

    record BodyMoved() implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Finding.BodyMoved();
        }
    }

    record Struggle(PlaceId place) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Finding.Struggle(place);
        }
    }

    record Trail(Finding.Trail.Kind kind, PlaceId place) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Finding.Trail(kind, place);
        }
    }

    record Tunnel(List<PlaceId> places) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Finding.Tunnel(places);
        }
    }

    record Dropped(PersonId owner, Thing thing, PlaceId place) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Finding.Dropped(owner, thing, place);
        }
    }

    record WeaponFound(Thing thing, PlaceId place, boolean used, boolean below) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Finding.WeaponFound(thing, place, used, below);
        }
    }

    record Missing(Thing thing, PlaceId place) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Finding.Missing(thing, place);
        }
    }

    record Story(PersonId witness, List<PlaceId> path, boolean revised) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Testimony.Story(witness, path, revised);
        }
    }

    record Sighting(PersonId witness, List<PersonId> about, PlaceId place, StoredSpan span, boolean together)
            implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Testimony.Sighting(witness, about, place, span.span(), together);
        }
    }

    record SeenAlive(PersonId witness, PersonId victim, PlaceId place, StoredSpan span) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Testimony.SeenAlive(witness, victim, place, span.span());
        }
    }

    record Glimpse(PersonId witness, List<Trait> traits, PlaceId place, StoredSpan span) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Testimony.Glimpse(witness, traits, place, span.span());
        }
    }

    record NobodyElse(PersonId witness, List<PersonId> about, PlaceId place, StoredSpan span) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Testimony.NobodyElse(witness, about, place, span.span());
        }
    }

    record Absence(PersonId witness, PersonId who, PlaceId place, StoredSpan span) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Testimony.Absence(witness, who, place, span.span());
        }
    }

    record DoorWatched(PersonId witness, PlaceId place, StoredSpan span) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Testimony.DoorWatched(witness, place, span.span());
        }
    }

    record Noise(PersonId witness, String sound, PlaceId place, StoredSpan span) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Testimony.Noise(witness, sound, place, span.span());
        }
    }

    record Admission(PersonId witness, String secret, List<PersonId> partners) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Testimony.Admission(witness, secret, partners);
        }
    }

    record Retraction(PersonId witness, PersonId who) implements StoredFact {
        @Override
        public ClassicFact fact() {
            return new Testimony.Retraction(witness, who);
        }
    }
}
