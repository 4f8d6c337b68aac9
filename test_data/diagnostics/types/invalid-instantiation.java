import java.util.List;

class Shelf {
    List<String> titles = new List<>();
}
