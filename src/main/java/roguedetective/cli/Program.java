package roguedetective.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.bot.Bot;
import roguedetective.casefile.stored.Document;
import roguedetective.casefile.stored.Misfit;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Dealer;
import roguedetective.content.BadInput;
import roguedetective.measure.Bench;
import roguedetective.measure.CareerSurvey;
import roguedetective.measure.Figures;
import roguedetective.measure.Reveal;
import roguedetective.measure.Survey;
import roguedetective.measure.Wear;
import roguedetective.plain.Spelled;
import roguedetective.play.Investigation;
import roguedetective.store.CaseStore;
import roguedetective.store.Home;
import roguedetective.store.SharedCase;

/** One run, from the arguments to the exit status. */
final class Program {
    static final int SUCCESS = 0;
    static final int FAILURE = 1;
    static final int WRONG_CALL = 2;

    private final Shell shell;
    private final PrintWriter out;
    private @Nullable CaseStore store;

    Program(Shell shell) {
        this.shell = shell;
        out = Shell.writer(shell.out());
    }

    static String version() {
        return Objects.requireNonNullElse(Program.class.getPackage().getImplementationVersion(), "unreleased");
    }

    int run(String... arguments) {
        Request request;
        try {
            Flags flags = Flags.parse(arguments);
            if (flags.answer().isPresent()) {
                out.print(flags.answer().get());
                out.flush();
                return SUCCESS;
            }
            request = Request.of(flags);
        } catch (BadInput fault) {
            shell.complain(fault.getMessage());
            return WRONG_CALL;
        }
        return carryOut(request);
    }

    private int carryOut(Request request) {
        try {
            switch (request.flags().command()) {
                case "solve" -> solve(request);
                case "reveal" -> reveal(request);
                case "export" -> out.print(export(request));
                case "survey" -> out.print(Figures.pretty(survey(request)));
                case "lines" ->
                    out.print(Figures.pretty(new Wear(request.dealers().forNames(), request.assets(), request.rank())
                            .run(request.seeds(), new ProgressBar(shell)::show)));
                case "bench" -> out.print(Figures.pretty(new Bench(request.dealers(), request.assets()).run()));
                default -> {
                    store = new CaseStore(
                            Home.find(shell.environment(), System.getProperty("os.name")),
                            request.assets(),
                            request.cast(),
                            request.dealers());
                    new Launch(request, shell, store).play();
                }
            }
            return SUCCESS;
        } catch (BadInput fault) {
            if (store != null) {
                store.abandon();
            }
            shell.complain(fault.getMessage());
        } catch (IOException fault) {
            shell.complain("Cannot go on: " + BadInput.reason(fault) + ".");
        } catch (RuntimeException | Error fault) {
            shell.complain(CrashReport.write(
                    Optional.ofNullable(store).map(CaseStore::home),
                    fault,
                    store == null ? "seed " + request.seed().orElse("none") : store.abandon()));
        } finally {
            out.flush();
        }
        return FAILURE;
    }

    private void solve(Request request) {
        Investigation game = Investigation.single(request.theCase(), request.danger(), request.assets());
        new Bot(game).play().forEach(errand -> out.print(Spelled.line(errand, game.view()) + "\n"));
    }

    /** A cast or a writer's assets can make a case that is past the limits on a file, and the sender should be the one told. */
    private static String export(Request request) {
        CaseFile file = request.theCase();
        try {
            request.dealers()
                    .named(file.original().dealer())
                    .admit(Document.of(file.original().stored()));
        } catch (Misfit fault) {
            throw new BadInput("This case would be refused as a file: " + fault.getMessage() + ".", fault);
        }
        return SharedCase.text(file);
    }

    private void reveal(Request request) {
        if (request.isRange()) {
            new Reveal(request.dealer(), request.rank()).print(request.seeds(), out);
        } else {
            out.print(Figures.pretty(request.theCase().original().revealed()));
        }
    }

    private Map<String, Object> survey(Request request) {
        Dealer dealer = request.dealer();
        ProgressBar bar = new ProgressBar(shell);
        return request.flags().has(Flag.CAREERS)
                ? new CareerSurvey(dealer, request.assets()).run(request.seeds(), bar::show)
                : new Survey(
                                dealer,
                                request.assets(),
                                request.rank(),
                                request.danger(),
                                request.flags().has(Flag.RECKLESS))
                        .run(request.seeds(), bar::show);
    }
}
