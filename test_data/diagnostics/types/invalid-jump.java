import java.util.List;

class Finder {
    void find(List<String> names) {
        names.forEach(name -> {
            if (name.isEmpty()) break;
        });
    }
}
