package roguedetective.classic.generator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.classic.table.Secret;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Someone with a false story, the secret that they will own to, and any partner in it. */
record Liar(
        PersonId who,
        List<PlaceId> story,
        Secret secret,
        @Nullable PersonId partner,
        PlaceId place) {}
