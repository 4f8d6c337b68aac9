// Inference of type arguments (JLS chapter 18).
import java.util.*;
import java.util.stream.Collectors;

class Inference {
    interface Task<E extends Exception> { void run() throws E; }
    <E extends Exception> void attempt(Task<E> task) throws E {}

    void arguments(List<String> names) {
        var lengths = names.stream().map(String::length).toList();
        //  ^^^^^^^ List<Integer>
        var bySize = names.stream().collect(Collectors.groupingBy(name -> name.length()));
        //  ^^^^^^ Map<Integer, List<String>>
        //                                                        ^^^^ String
        var copy = new ArrayList<>(names);
        //  ^^^^ ArrayList<String>
        // With nothing to go by, a variable takes its bound.
        var empty = List.of();
        //  ^^^^^ List<Object>
    }

    void targets() {
        // The target has a say in the type of a generic call, and in that of the calls within it.
        List<Number> numbers = List.of(1, 2.5);
        //                     ^^^^^^^^^^^^^^^ List<Number>
        Set<List<String>> nested = Set.of(new ArrayList<>());
        //                                ^^^^^^^^^^^^^^^^^ ArrayList<String>
        // A receiver has no target.
        List<String> words = List.of().subList(0, 0);
        //                   ^^^^^^^^^^^^^^^^^^^^^^^ error: mismatched-types
    }

    void thrownTypes() {
        // A variable that nothing is thrown for becomes unchecked.
        attempt(() -> {});
        attempt(() -> Thread.sleep(1));
    //  ^^^^^^^ error: unhandled-exception
    }

    void rawTypes(List raw) {
        // An unchecked conversion erases the result.
        var erased = Collections.unmodifiableList(raw);
        //  ^^^^^^ List
    }
}
