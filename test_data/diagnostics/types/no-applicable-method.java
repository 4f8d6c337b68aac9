import java.util.Map;

class Stock {
    void fill(Map<String, Integer> counts) {
        counts.put("tea", "3");
    }
}
