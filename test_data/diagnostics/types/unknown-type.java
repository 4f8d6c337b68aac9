class Shelf {
    ArrayList<String> titles;
}
