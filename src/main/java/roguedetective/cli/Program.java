package roguedetective.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.bot.Bot;
import roguedetective.content.BadInput;
import roguedetective.plain.Spelled;
import roguedetective.play.Investigation;
import roguedetective.store.Desk;
import roguedetective.store.Home;
import roguedetective.store.Json;

/** One run, from the arguments to the exit status. */
final class Program {
    static final int SUCCESS = 0;
    static final int FAILURE = 1;
    static final int WRONG_CALL = 2;

    private final Shell shell;
    private final PrintWriter out;
    private @Nullable Desk desk;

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
                case "reveal" ->
                    print(Reveal.of(
                            request.mysteries().deal(request.seed().orElseThrow(), request.rank()), request.assets()));
                case "survey" -> print(new Survey(request, new ProgressBar(shell)).run());
                case "bench" -> print(new Bench(request).run());
                default -> {
                    desk = new Desk(
                            Home.find(shell.environment(), System.getProperty("os.name")),
                            request.assets(),
                            request.cast());
                    new Launch(request, shell, desk).play();
                }
            }
            return SUCCESS;
        } catch (BadInput fault) {
            if (desk != null) {
                desk.abandon();
            }
            shell.complain(fault.getMessage());
        } catch (IOException fault) {
            shell.complain("Cannot go on: " + BadInput.reason(fault) + ".");
        } catch (RuntimeException | Error fault) {
            shell.complain(CrashReport.write(
                    Optional.ofNullable(desk).map(Desk::home),
                    fault,
                    desk == null ? "seed " + request.seed().orElse("none") : desk.abandon()));
        } finally {
            out.flush();
        }
        return FAILURE;
    }

    private void solve(Request request) {
        Investigation game =
                request.open(request.mysteries().deal(request.seed().orElseThrow(), request.rank()));
        new Bot(game)
                .play()
                .forEach(errand -> out.print(Spelled.line(errand, game.view().village()) + "\n"));
    }

    private void print(Object document) {
        out.print(Json.GSON.newBuilder().setPrettyPrinting().create().toJson(document) + "\n");
    }
}
