// The class path is incomplete. What may come from the gap is unknown, and causes no error.
import org.example.Base;
import org.example.Order;

class Unknown extends Base {
    @Override
    public int size(Order order) {
        int total = order.lines().stream().map(line -> line.price()).sum() + inherited;
        try {
            close(total);
        } catch (java.io.IOException e) {
            return Helpers.fallback();
        }
        // What is known is still checked.
        return "none";
        //     ^^^^^^ error: mismatched-types
    }
}

// An unknown type has lost its arguments, so nothing is known of the variables that they held.
class LostArguments {
    <T> T content(Box<T> box) { return null; }
    <L extends java.util.List<E>, E> E element(java.util.function.Supplier<L> list) { return null; }
    <B extends Box<T>, T> void bind(B box) {}
    <B extends Box<T>, T> void bind(B... boxes) {}

    int run(Box<String> box) {
        return content(box).length() + element(Helpers::names).length();
    }
}

// An unknown superclass may implement what an interface declares, and narrow its type.
interface Source { Object next() throws Exception; }

class Narrowed extends Base implements Source {
    int run() { return next().length(); }
}

class Undecided<T extends Base> extends Base {
    interface Wide<S extends Base> { void copy(S from, S to); }
    interface Narrow<S extends Base> extends Wide<S> { <D extends Order> void copy(S from, D to); }
    static class Tagged<E> extends Base {}
    static class Limit {}

    <B extends Base> void take(B value) {}
    void take(Class<?> type) {}

    void run(Object[] values, Comparable<String> key, int code) {
        // An unknown bound may rule an overload out.
        take(String.class);
        var maybe = code == 0 ? null : (T) values[0];
        if (key instanceof Tagged<String> tagged) {}
        java.util.Comparator<Undecided<T>> order = java.util.Comparator.comparing(Undecided<T>::name).reversed();
        // The superclass may have a constant of this name.
        switch (code) { case Limit: }
        try {
            Thread.sleep(1);
        } catch (Failure e) {
            throw e;
        } catch (InterruptedException e) {}
    }
}
