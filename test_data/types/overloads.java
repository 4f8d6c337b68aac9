// Overload resolution (JLS 15.12.2).
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.*;

class Overloads {
    void f(long value) {}
    void f(Integer value) {}
    void f(int... values) {}
    void g(Object value) {}
    void g(String value) {}
    void g(StringBuilder value) {}
    void run(Runnable task) {}
    <T> void run(Callable<T> task) {}
    void measure(ToIntFunction<String> size) {}
    void measure(Function<String, Integer> size) {}

    void phases(List<Integer> numbers) {
        // Widening comes before boxing, and boxing before variable arity.
        f(1);
    //  ^ Overloads.f(long)
        f(numbers.get(0));
    //  ^ Overloads.f(Integer)
        f(1, 2);
    //  ^ Overloads.f(int...)
        numbers.remove(1);
        //      ^^^^^^ List.remove(int)
    }

    void mostSpecific() {
        g("text");
    //  ^ Overloads.g(String)
        g(null);
    //  ^ error: ambiguous-call
    }

    void lambdas() {
        // The shape of the body rules out an overload.
        run(() -> {});
    //  ^^^ Overloads.run(Runnable)
        run(() -> 1);
    //  ^^^ Overloads.run(Callable<T>)
        // The result decides only if the parameter types are written.
        measure((String text) -> text.length());
    //  ^^^^^^^ Overloads.measure(ToIntFunction<String>)
        measure(String::length);
    //  ^^^^^^^ Overloads.measure(ToIntFunction<String>)
        measure(text -> text.length());
    //  ^^^^^^^ error: ambiguous-call
    }
}
