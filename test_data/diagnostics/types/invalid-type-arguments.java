import java.util.Map;

class Index {
    Map<String> pages;
}
