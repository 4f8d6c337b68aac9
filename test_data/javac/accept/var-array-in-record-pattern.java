// release: 25
class Rows {
    record Row(int[] cells) {}

    boolean isEmpty(Object o) {
        return o instanceof Row(var[] cells) && cells.length == 0;
    }
}
