import java.util.List;

class Shelf {
    int first(List<String> titles) {
        return titles.get(0);
    }
}
