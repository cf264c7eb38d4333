package roguedetective.cli;

final class Bench {
    Bench(Request r) {}

    Object run() {
        return "";
    }
}
