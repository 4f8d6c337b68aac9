import java.util.function.Function;

class Printer {
    Function<Integer, String> show = Integer::toString;
}
