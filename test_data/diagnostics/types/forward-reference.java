class Box {
    int area = width * 2;
    int width = 3;
}
