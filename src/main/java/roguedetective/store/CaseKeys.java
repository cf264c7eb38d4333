package roguedetective.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.grid.Lists;
import roguedetective.play.values.Setup;
import roguedetective.store.disk.SaveFormat;
import roguedetective.village.Guest;

/** Names each case's save: safely as a file name anywhere, and differently for each seed, cast and set of assets. */
record CaseKeys(List<Guest> cast, Assets assets) {
    private static final int LONGEST_SLUG = 24;
    private static final String NAMED = "case-";

    /** A career's case is the same case whatever cast or assets it was begun with, or changing them would wipe its slate. */
    String of(String seed, Rank rank, Setup.Mode mode) {
        List<String> identity = new ArrayList<>(List.of(seed));
        if (mode != Setup.Mode.CAREER) {
            cast.forEach(guest -> identity.add(guest.name() + guest.pronoun()));
            identity.add(assets.origin());
        }
        return key(English.key(mode == Setup.Mode.SINGLE ? rank : mode), seed, Lists.map(identity, SaveFormat::bytes));
    }

    /** Never that of the seed which is spelled the same. */
    String ofNamed(String name, Rank rank, Setup.Mode mode) {
        return NAMED + of(name, rank, mode);
    }

    static boolean isNamed(String key) {
        return key.startsWith(NAMED);
    }

    /** The name that a key was made from, if it is plain enough to have survived whole, as one drawn at random is. */
    Optional<String> nameIn(String key) {
        List<String> parts = English.split(key.replace('-', ' '));
        return Optional.of(parts)
                .filter(all -> all.size() == 4)
                .map(all -> all.get(2))
                .filter(name -> Lists.any(
                        List.of(Rank.values()),
                        rank -> ofNamed(name, rank, Setup.Mode.SINGLE).equals(key)));
    }

    /** A case from a file goes by what is in it, whatever the file is called. */
    String of(CaseFile file) {
        return key(
                "file",
                file.brief().seed(),
                List.of(SaveFormat.part(file.original().stored())));
    }

    private static String key(String kind, String seed, List<byte[]> identity) {
        StringBuilder slug = new StringBuilder();
        for (int i = 0; i < Math.min(LONGEST_SLUG, seed.length()); i++) {
            slug.append(seed.charAt(i) < 128 && Character.isLetterOrDigit(seed.charAt(i)) ? seed.charAt(i) : '_');
        }
        return kind + "-" + slug + "-" + SaveFormat.checksum(identity);
    }
}
