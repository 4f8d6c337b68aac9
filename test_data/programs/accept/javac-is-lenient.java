// Where javac accepts more than the JLS does.
import java.util.List;
import java.util.function.Consumer;

class Tasks {
    interface Task<T, E extends Exception> { void run(T it) throws E; }
    static <T, E extends Exception> void each(List<T> all, Task<T, E> task) throws E {}
    static void quiet(List raw) { each(raw, it -> {}); }

    interface Node<N extends Node<N>> {}
    static class Holder<N extends Node<N>> { Class<N> type; }
    static Object cast(Holder<?> holder) { return (Class<Tasks>) holder.type; }

    @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
    @interface Checked {}
    Consumer<String> sink = (@Checked var text) -> {};
}
