package roguedetective.support;

/** One run of the program in this process. */
public record Run(int status, String out, String err) {
    public String lastLine() {
        return out.lines().reduce((first, second) -> second).orElse("");
    }
}
