import java.util.ArrayList;
import java.util.List;

class Copy {
    List<Integer> of(List<String> names) {
        return new ArrayList<>(names);
    }
}
