package roguedetective.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import roguedetective.bot.Bot;
import roguedetective.content.BadInput;
import roguedetective.plain.Dialogue;
import roguedetective.play.career.Career;
import roguedetective.store.CaseStore;
import roguedetective.store.OpenCase;
import roguedetective.store.Seeds;
import roguedetective.store.Settings;
import roguedetective.terminal.Display;
import roguedetective.terminal.KeyReader;
import roguedetective.terminal.device.Device;
import roguedetective.terminal.device.Tty;
import roguedetective.terminal.device.Window;
import roguedetective.terminal.line.EditingTeletype;
import roguedetective.terminal.line.StreamTeletype;
import roguedetective.terminal.line.Teletype;
import roguedetective.terminal.paint.Capabilities;
import roguedetective.terminal.paint.Glyphs;
import roguedetective.terminal.paint.Theme;
import roguedetective.ui.Game;
import roguedetective.ui.UserInterface;
import roguedetective.ui.WarmUp;
import roguedetective.ui.keys.Keymap;

/** Starts the game itself: opens the case asked for, on the terminal, in a window or as plain lines. */
final class Launch {
    private final Request request;
    private final Flags flags;
    private final Shell shell;
    private final CaseStore store;

    Launch(Request request, Shell shell, CaseStore store) {
        this.request = request;
        this.shell = shell;
        this.store = store;
        flags = request.flags();
    }

    void play() throws IOException {
        Path file = store.home().settings();
        Settings settings = request.settings(
                Files.exists(file) ? Settings.read(file, Theme.names(request.assets())) : Settings.USUAL);
        store.follow(settings);
        store.setPar(Bot::par);
        if (flags.has(Flag.PLAIN)) {
            playPlain(settings);
        } else {
            playFullScreen(settings, new Keymap(settings, file));
        }
    }

    private void playPlain(Settings settings) throws IOException {
        boolean interactive = shell.isTerminal().test("Input");
        boolean ascii = settings.ascii()
                || (interactive && !Capabilities.of(shell.environment()).unicode());
        Thread onSignal = new Thread(store::close);
        Runtime.getRuntime().addShutdownHook(onSignal);
        try (Teletype teletype = teletype(interactive)) {
            Dialogue dialogue = new Dialogue(teletype, interactive, text -> ascii ? Glyphs.ascii(text) : text, store);
            if (flags.has(Flag.CAREER)) {
                dialogue.playCareer(career());
            } else {
                dialogue.play(chosenCase().orElseGet(() -> store.openNamed(store.freshName(), request.rank())));
            }
        }
        Runtime.getRuntime().removeShutdownHook(onSignal);
    }

    private Teletype teletype(boolean interactive) {
        boolean edits = interactive
                && shell.isTerminal().test("Output")
                && !shell.environment().getOrDefault("TERM", "").equals("dumb");
        return (edits ? EditingTeletype.open() : Optional.<Teletype>empty())
                .orElseGet(
                        () -> new StreamTeletype(shell.reader(), Shell.writer(shell.out()), interactive ? "> " : ""));
    }

    private void playFullScreen(Settings settings, Keymap keymap) throws IOException {
        // Opening the terminal and dealing the case are each slow from cold, and neither needs the other.
        FutureTask<Device> opening = new FutureTask<>(
                () -> flags.has(Flag.WINDOW) ? Window.open(settings.fontSize()) : Tty.open(shell.environment()));
        new Thread(opening, "open terminal").start();
        Optional<OpenCase> open = chosenCase();
        Device device = await(opening);
        try (Display display = new Display(
                device,
                new Theme(
                        request.assets(),
                        settings.theme(),
                        device.capabilities().colours()),
                settings.ascii())) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> putAway(display)));
            UserInterface ui = new UserInterface(display, store, settings, keymap);
            open.ifPresent(ui::play);
            if (flags.has(Flag.CAREER)) {
                ui.career(career());
            }
            new Game(display, new WarmUp(new KeyReader(display), store), ui).run();
        } catch (IOException hungUp) {
            // A terminal that cannot be written to has gone, which is a way of quitting.
        }
        store.close();
        store.notices().take().forEach(shell::complain);
    }

    private static Device await(FutureTask<Device> opening) {
        try {
            return opening.get();
        } catch (ExecutionException | InterruptedException fault) {
            throw fault.getCause() instanceof BadInput refusal ? refusal : new IllegalStateException(fault);
        }
    }

    /** For the ways out that never come back through the loop, such as a signal to the window. */
    private void putAway(Display display) {
        store.close();
        if (!flags.has(Flag.WINDOW)) {
            display.close();
        }
    }

    private Career career() {
        String seed = request.seed().orElseGet(Seeds::random);
        return flags.has(Flag.SEED)
                ? store.careers().resumeOrBeginClassic(seed)
                : store.careers().resumeOrBegin(seed);
    }

    /** Empty for the title menu or a career. */
    private Optional<OpenCase> chosenCase() {
        if (flags.has(Flag.CAREER)) {
            return Optional.empty();
        }
        if (request.file().isPresent()) {
            return request.file().map(store::open);
        }
        if (flags.has(Flag.GUIDED)) {
            return Optional.of(store.openGuided());
        }
        if (flags.has(Flag.CONTINUE)) {
            return Optional.of(store.resume(store.unfinished().stream()
                    .findFirst()
                    .orElseThrow(() -> new BadInput("There is no unfinished case to continue."))));
        }
        if (flags.has(Flag.DAILY) || flags.has(Flag.SEED)) {
            return Optional.of(store.open(request.seed().orElseGet(Seeds::daily), request.rank()));
        }
        return request.seed()
                .or(() -> flags.has(Flag.RANK) ? Optional.of(store.freshName()) : Optional.empty())
                .map(name -> store.openNamed(name, request.rank()));
    }
}
