// Capture and projection (JLS 5.1.10, 4.10.5).
import java.util.*;

class Wildcards {
    <T> void swap(List<T> first, List<T> second) {}

    void capture(List<? extends Number> numbers, List<? super Integer> sink, List<?> any) {
        // `var` never has a captured type.
        var first = numbers.get(0);
        //  ^^^^^ Number
        var rest = numbers.subList(1, 2);
        //  ^^^^ List<? extends Number>
        var taken = sink.get(0);
        //  ^^^^^ Object
        sink.add(1);
        numbers.add(1, 2, 3);
        //      ^^^ error: no-applicable-method
        // Each use of a variable is captured anew.
        swap(any, any);
    //  ^^^^ error: no-applicable-method
        var type = any.getClass();
        //  ^^^^ Class<? extends List>
    }
}

class SidewaysCasts {
    // Only between a class and its subclass does the lower bound of a capture count.
    boolean same(java.util.Set<String> set, java.util.List<? super Integer> list) { return set == list; }
    Object cast(java.util.List<? super Integer> list) { return (java.util.Set<String>) list; }
}
