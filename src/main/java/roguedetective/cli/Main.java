package roguedetective.cli;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new Program(Shell.real()).run(arguments));
    }
}
