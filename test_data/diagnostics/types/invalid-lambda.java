import java.util.Comparator;

class Sorter {
    Comparator<String> byLength = text -> text.length();
}
