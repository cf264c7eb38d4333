package roguedetective.measure;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.PrintWriter;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Dealer;

/** Prints the truth of many cases, one JSON object a line. */
public record Reveal(Dealer dealer, Rank rank) {
    /** It stops early if nobody is reading any more. */
    public void print(SeedRange seeds, PrintWriter out) {
        Gson gson = new GsonBuilder().disableHtmlEscaping().create();
        for (int seed = seeds.from(); seed <= seeds.to() && !out.checkError(); seed++) {
            out.print(gson.toJson(
                            dealer.deal(Integer.toString(seed), rank).original().revealed()) + "\n");
        }
    }
}
