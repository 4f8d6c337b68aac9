import java.util.List;

class Printer {
    void print(List<String> words) {}
    void print(List<Integer> numbers) {}
}
